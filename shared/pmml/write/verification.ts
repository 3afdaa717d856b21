// ModelVerification: rows with their expected results, which an engine can check when it loads the model.
import type { Scalar } from '../../plan/expression';
import { element } from './xml';
import type { XmlElement } from './xml';

/** A row before any treatment, and its results. Missing values are left out. */
export interface VerificationRecord {
  inputs: ReadonlyMap<string, Scalar>;
  /** By the usual names of the outputs. */
  results: ReadonlyMap<string, Scalar>;
}

export interface Verification {
  records: VerificationRecord[];
  /** The difference allowed, relative to the value. Below this size a value counts as zero. */
  tolerance: number;
}

export function modelVerification(
  { records, tolerance }: Verification,
  inputs: string[],
  outputs: { usual: string; name: string }[],
): XmlElement {
  const columns = [
    ...inputs.map((field, index) => ({
      field,
      column: `input${index + 1}`,
      read: (record: VerificationRecord) => record.inputs.get(field),
    })),
    ...outputs.map(({ usual, name }, index) => ({
      field: name,
      column: `output${index + 1}`,
      precision: tolerance,
      zeroThreshold: tolerance,
      read: (record: VerificationRecord) => record.results.get(usual),
    })),
  ];
  const rows = records.map((record) => {
    const cells = columns.flatMap(({ column, read }) =>
      read(record) === undefined ? [] : element(column, {}, String(read(record))),
    );
    // The schema wants two cells in a row.
    return element('row', {}, cells.length > 1 ? cells : [element('empty'), ...cells]);
  });
  return element('ModelVerification', { recordCount: rows.length, fieldCount: columns.length }, [
    element(
      'VerificationFields',
      {},
      columns.map(({ read, ...attributes }) => element('VerificationField', attributes)),
    ),
    element('InlineTable', {}, rows),
  ]);
}
