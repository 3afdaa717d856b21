import { explainer } from '../../shared/inspect/explain/explainer';
import { pickRows } from '../../shared/score/rows';
import { Scorer } from '../../shared/score/scorer';
import { holdRows, treatedColumns } from '../held-rows';
import { heading, showAgreement, showRace } from '../report';
import { readDoubles, sideBySide, timeHere, timeReported } from '../timing';
import { outputFile, prepared, python } from '../workspace';

const ROWS = 2000;
/** XGBoost adds its contributions up in float32. */
const TOLERANCE = 1e-5;

export async function shap(): Promise<void> {
  const [model, data, out] = [prepared('depth-6.json'), prepared('numbers.csv'), outputFile('contributions')];
  heading(`SHAP values, one thread: ${ROWS.toLocaleString('en')} rows, 300 trees of depth 6`);
  const { job, batches } = await holdRows(model, data);
  const rows = Array.from({ length: ROWS }, (_, row) => row);
  const columns = treatedColumns(job, batches[0]!).map((column) => pickRows(column, rows));
  const explain = (): Float64Array[] =>
    explainer(job.built).explain(columns, new Scorer(job.built.plan).score(columns, ROWS));
  let contributions!: Float64Array[];
  const [ours, peer] = await sideBySide(
    () => timeHere(() => (contributions = explain())),
    () => timeReported(python('booster.py', 'contributions', model, data, out, String(ROWS))),
  );
  showRace(ours, 'XGBoost pred_contribs', peer, 1);
  const rowByRow = rows.flatMap((row) => contributions.map((column) => column[row]!));
  showAgreement('contributions', rowByRow, readDoubles(out), TOLERANCE);
}
