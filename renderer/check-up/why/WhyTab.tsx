import './why.css';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Explanation } from '../../../shared/session/check-up/views';
import type { RowResult } from '../../../shared/session/views';
import { Button } from '../../components/Button';
import { Notice } from '../../components/Notice';
import { useEngine } from '../../engine/answers';
import type { TabProps } from '../../preview/tabs';
import { selectRow, useStore } from '../../store/store';
import { formatNumber } from '../../text/numbers';
import { capitalise } from '../../text/words';
import { Sheet } from '../Sheet';
import { Stepper } from '../Stepper';
import { Reasons } from './Reasons';

/** The class whose score is explained: the second of two, or else the predicted one. */
const explainedClass = ({ predictions }: RowResult, labels: string[]): string =>
  labels.length === 2 ? labels[1]! : String(predictions[0]);

const inWords = (value: string | number): string => (typeof value === 'number' ? formatNumber(value) : value);

function quantityOf({ sum, result }: Explanation, labels: string[] | undefined): string {
  const scale = capitalise(sum?.scale ?? '');
  return labels ? `${scale} of “${explainedClass(result, labels)}”` : scale;
}

function Outcome({ title, result, labels = [] }: { title: string; result: RowResult; labels?: string[] }): ReactNode {
  const label = explainedClass(result, labels);
  const probability = result.probabilities[labels.indexOf(label)];
  return (
    <span className="why-outcome number">
      <span className="faint">{title}</span>{' '}
      <strong>{result.problem ? 'rejected' : result.predictions.map(inWords).join(', ')}</strong>
      {probability !== undefined && <span className="soft">{` P(${label}) ${probability.toFixed(4)}`}</span>}
    </span>
  );
}

function Outcomes({ explanation, labels }: { explanation: Explanation; labels?: string[] }): ReactNode {
  const { result, unedited, asTrained, actual } = explanation;
  return (
    <p className="why-outcomes" role="status">
      <Outcome title={unedited ? 'With your edits' : 'Prediction'} result={result} labels={labels} />
      {unedited ? (
        <Outcome title="Before" result={unedited} labels={labels} />
      ) : (
        <Outcome title="As trained" result={asTrained} labels={labels} />
      )}
      {actual !== undefined && actual !== null && (
        <Outcome title="Actual" result={{ predictions: [actual], probabilities: [] }} />
      )}
    </p>
  );
}

export function WhyTab({ project, overview: { result } }: TabProps): ReactNode {
  const row = useStore((state) => state.currentRow) ?? 0;
  const [trial, setTrial] = useState<{ row: number; edits: [field: string, text: string][] }>();
  const edits = trial?.row === row ? trial.edits : [];
  const answer = useEngine('explanation', { project, row, edits });
  const { value } = answer;
  const editCell = (field: string, text: string): void =>
    setTrial({ row, edits: [...new Map(edits).set(field, text)] });

  return (
    <>
      {value && (
        <div className="toolbar">
          <Stepper noun="Row" index={Math.min(row, value.rows - 1)} count={value.rows} onChange={selectRow} />
          <Outcomes explanation={value} labels={result.labels} />
          {edits.length > 0 && <Button onClick={() => setTrial(undefined)}>Reset values</Button>}
        </div>
      )}
      <Sheet label="Explanation" answer={answer}>
        {(explanation) => (
          <>
            {explanation.result.problem && <Notice tone="warn">{explanation.result.problem}</Notice>}
            {explanation.refusal && <Notice tone="info">{explanation.refusal.cause}</Notice>}
            <Reasons explanation={explanation} quantity={quantityOf(explanation, result.labels)} onEdit={editCell} />
          </>
        )}
      </Sheet>
      <p className="rows-footer row">
        <span className="clip">Type in a raw cell to see the prediction move. The dataset is not changed.</span>
      </p>
    </>
  );
}
