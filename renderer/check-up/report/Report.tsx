import type { ReactNode } from 'react';
import type { PmmlExport } from '../../../shared/job/convert/export-pmml';
import type { Project } from '../../../shared/project/project';
import type { ReportFacts } from '../../../shared/session/check-up/views';
import type { Overview } from '../../../shared/session/views';
import { verdictOf } from '../../export/verdict';
import { inWindowWords } from '../../text/controls';
import { countOf, formatNumber } from '../../text/numbers';
import { fileName } from '../../text/paths';
import { EvaluationCards } from '../evaluation/EvaluationCards';
import { FindingText } from '../findings/FindingText';
import { ImportanceCards } from '../importance/ImportanceCards';
import { measuresOf } from '../importance/measures';
import { FieldsTable, OptionsTable, TreatmentsTable } from './choices';
import { Table } from './Table';

export interface ReportProps {
  title: string;
  facts: ReportFacts;
  project: Project;
  overview: Overview;
  /** The PMML file that was saved with these very choices, if one was. */
  saved?: PmmlExport;
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="part">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function ReadBack({ saved, facts: { trial } }: ReportProps): ReactNode {
  const proof = saved ?? trial!;
  if ('problem' in proof) return <p className="verdict failed">The PMML failed: {proof.problem.cause}</p>;
  const { readBack } = proof;
  const { headline, detail } = verdictOf(readBack);
  const subject = saved ? fileName(saved.path) : 'No PMML had been saved with these choices, so a trial file';
  return (
    <p className={readBack.agreeing === readBack.rows ? 'verdict' : 'verdict failed'}>
      <strong>{headline}.</strong> {subject} was read back, and each row scored with it and compared with the preview,
      to within {formatNumber(readBack.tolerance)}. {detail}
    </p>
  );
}

export function Report(props: ReportProps): ReactNode {
  const { title, facts, project, overview, saved } = props;
  const { description, version, findings, warnings, comparison, importance } = facts;
  const files = [
    ...facts.files,
    ...(saved ? [{ role: 'PMML', name: fileName(saved.path), sha256: saved.sha256 }] : []),
  ];
  const [measure] = measuresOf(importance);
  const made = new Date().toISOString().slice(0, 16).replace('T', ' ');
  return (
    <main>
      <header>
        <h1>{title}</h1>
        <p>
          {description}. {comparison ? `Checked on ${countOf(comparison.rows, 'row')}.` : 'Checked without a dataset.'}
        </p>
        <p className="faint">
          Made by Modelport {version} on {made} UTC.
        </p>
      </header>
      <Part title="Read-back">
        <ReadBack {...props} />
      </Part>
      <Part title="Files">
        <Table
          titles={['Role', 'Name', 'SHA-256']}
          rows={files.map(({ role, name, sha256 }) => [role, name, <code key={name}>{sha256}</code>])}
        />
      </Part>
      <Part title="Findings">
        {findings.map((finding, index) => (
          <FindingText key={index} finding={finding} most={Infinity} />
        ))}
        {!findings.length && <p className="soft">None.</p>}
        {warnings.map((warning) => (
          <p key={warning} className="verdict failed">
            {inWindowWords(warning)}
          </p>
        ))}
      </Part>
      {comparison && (
        <Part title="Evaluation">
          {!comparison.chosen.evaluation?.rows && <p className="soft">No row has a true answer to judge it by.</p>}
          <EvaluationCards comparison={comparison} result={overview.result} />
        </Part>
      )}
      {measure && (
        <Part title="Importance">
          <ImportanceCards importance={importance} measure={measure} overview={overview} />
        </Part>
      )}
      <Part title="Fields">
        <FieldsTable fields={overview.fields} />
      </Part>
      <Part title="Treatments">
        <TreatmentsTable fields={overview.fields} project={project} />
      </Part>
      <Part title="Options">
        <OptionsTable project={project} />
      </Part>
    </main>
  );
}
