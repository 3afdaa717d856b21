// The check-up as text for a terminal.
import type { CheckUp } from '../../shared/inspect/check-up';
import type { FieldDetail, Finding } from '../../shared/inspect/findings/finding';
import { importanceShares } from '../../shared/inspect/importance';
import type { Evaluation } from '../../shared/inspect/metrics/evaluation';
import type { Job } from '../../shared/job/job';
import { quoteAll } from '../../shared/problem';
import { counted } from '../../shared/words';

const MOST_DETAILS = 12;

/** A name from a file could hold a line break or a terminal's escape sequence. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

function table(rows: string[][]): string[] {
  const widths = rows[0]?.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]!.length), 0));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths![column]!)).join('  ')}`.trimEnd());
}

function fieldLines({ built }: Job): string[] {
  const shares = importanceShares(built);
  const rows = built.fields.map(({ field: { name, kind, type }, used }) => {
    const share = shares?.has(name) ? `${(shares.get(name)! * 100).toFixed(1).padStart(5)}%` : '';
    return [name, kind, type, used ? share : 'unused'];
  });
  return [shares ? 'Fields, with their share of the importance' : 'Fields', ...table(rows)];
}

function metricLines(title: string, evaluation: Evaluation | undefined): string[] {
  if (!evaluation) return [];
  if (!evaluation.rows) return ['', `${title}: no row has both a prediction and a true answer that the model knows.`];
  const rows = Object.entries(evaluation.metrics).map(([name, value]) => [name, String(Number(value.toPrecision(5)))]);
  return ['', `${title} over ${counted(evaluation.rows, 'row')}`, ...table(rows)];
}

function detailLine({ field, rows, values }: FieldDetail): string {
  return `    - ${field}${rows === undefined ? '' : `: ${counted(rows, 'row')}`}${values ? `, such as ${quoteAll(values)}` : ''}`;
}

function findingLines({ severity, title, code, message, details, remedy, retraining }: Finding): string[] {
  const { label, ...entries } = remedy ?? {};
  return [
    `  ${severity === 'warning' ? 'Warning' : 'Note'}: ${title} (${code})`,
    `    ${message}`,
    ...details.slice(0, MOST_DETAILS).map(detailLine),
    ...(details.length > MOST_DETAILS ? [`    - and ${details.length - MOST_DETAILS} more`] : []),
    ...(label ? [`    Remedy: ${label}. In the project: ${JSON.stringify(entries)}`] : []),
    ...(retraining ? ['    Remedy: train it again. --json gives the Scala and PySpark lines.'] : []),
  ];
}

/** `asTrained` is given where the treatments make a second evaluation worth showing. */
export function inspectionText(job: Job, { findings, rows, evaluation }: CheckUp, asTrained?: Evaluation): string {
  const scope = rows === undefined ? 'in the model alone (give a dataset for more)' : `over ${counted(rows, 'row')}`;
  const lines = [
    job.model.source.summary.description,
    '',
    ...fieldLines(job),
    ...metricLines('Evaluation', evaluation),
    ...metricLines('Evaluation as trained (without the treatments)', asTrained),
    '',
    `${findings.length ? 'Findings' : 'No findings'} ${scope}`,
    ...findings.flatMap(findingLines),
  ];
  return lines.map(printable).join('\n');
}
