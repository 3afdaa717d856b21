import type { Plan } from '../../plan/plan';
import type { TreatedColumn } from '../../score/scores';
import { valueAt } from '../../score/values';
import { counted, withCommas } from '../../words';
import { scorerFor } from '../scorer-for';
import { concerning } from './finding';
import type { Check, ExaminedRows } from './finding';

export function rejectedRowsCheck(plan: Plan): Check {
  const conditions = plan.rejections.map(({ when }) => when);
  const scorer = scorerFor(plan, conditions);
  const blamed = new Map<string, number>();
  let [seen, rows, first] = [0, 0, ''];

  function inputsWhere(columns: TreatedColumn[], holds: (column: TreatedColumn) => boolean): string[] {
    return plan.inputs.filter((_, input) => holds(columns[input]!)).map(({ name }) => name);
  }

  function blame({ columns, scores }: ExaminedRows): void {
    const holds = conditions.map(scorer.run(columns, scores.length)) as Float64Array[];
    for (const row of scores.problems.keys()) {
      const atDoor = inputsWhere(columns, ({ problems }) => problems.has(row));
      const rejection = plan.rejections.find((_, index) => holds[index]![row] === 1);
      // Where nothing rejects the row and the model has no answer, the scorer names the missing inputs too.
      const fields = atDoor.length
        ? atDoor
        : (rejection?.fields ?? inputsWhere(columns, ({ values }) => valueAt(values, row) === null));
      for (const field of fields) blamed.set(field, (blamed.get(field) ?? 0) + 1);
    }
  }

  return {
    add(examined) {
      const { problems, length } = examined.scores;
      if (problems.size) blame(examined);
      if (problems.size && !rows) {
        const row = [...problems.keys()].reduce((a, b) => Math.min(a, b));
        first = `The first is row ${withCommas(seen + row + 1)}: ${problems.get(row)}`;
      }
      rows += problems.size;
      seen += length;
    },
    findings() {
      if (!rows) return [];
      return [
        {
          code: 'rows-rejected',
          severity: 'warning',
          title: 'Rows without a prediction',
          message: `The model rejects ${counted(rows, 'row')} of ${withCommas(seen)}, and so will the PMML. ${first}`,
          ...concerning([...blamed].map(([field, count]) => ({ field, rows: count }))),
          rows,
          filter: { keep: 'rejected' },
        },
      ];
    },
  };
}
