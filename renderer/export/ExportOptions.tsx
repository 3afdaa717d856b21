import type { ReactNode } from 'react';
import { entryOf, withEntry } from '../../shared/project/dictionary';
import { DEFAULT_PMML_VERSION, PMML_VERSIONS } from '../../shared/project/pmml-options';
import type { PmmlOptions } from '../../shared/project/pmml-options';
import type { ResultView } from '../../shared/session/views';
import { chooseForPmml } from '../choices/choose';
import { Button } from '../components/Button';
import { Check } from '../components/Check';
import { NumberField, TextField } from '../components/Field';
import { Badge } from '../components/Notice';
import { Segmented } from '../components/Segmented';
import { plainOptions } from '../components/Select';
import { Section, SidePanel } from '../components/SidePanel';
import { TextInput } from '../components/TextInput';
import { useStore } from '../store/store';

type Switch =
  'compactTrees' | 'floatInputs' | 'float32Arithmetic' | 'keepClassIndex' | 'keepUnusedInputs' | 'zip' | 'sparkJob';

const SWITCHES: Record<Switch, [label: ReactNode, hint: string]> = {
  compactTrees: ['Compact trees', 'A smaller file with the same predictions.'],
  floatInputs: ['Float inputs', 'Declares numeric inputs as float, not double.'],
  float32Arithmetic: [
    <>
      Float32 arithmetic <Badge tone="warn">Not standard</Badge>
    </>,
    'JPMML then adds as XGBoost does.',
  ],
  keepUnusedInputs: ['Keep unused inputs', 'Lists every input, in its original order.'],
  keepClassIndex: ['Keep the class index', 'Adds the predicted class as 0, 1, 2…'],
  zip: ['Zipped copy', 'Also saves a .zip beside the file.'],
  sparkJob: ['PySpark job', 'Also saves a .py that scores on a cluster.'],
};

const MOST_OUTPUTS_LISTED = 100;

function Toggle({ name, options }: { name: Switch; options: PmmlOptions }): ReactNode {
  const [label, hint] = SWITCHES[name];
  return (
    <Check
      label={label}
      hint={hint}
      checked={options[name] ?? false}
      onChange={(on) => chooseForPmml({ [name]: on || undefined })}
    />
  );
}

interface OutputProps {
  name: string;
  /** Its name in the file unless the analyst gives another. */
  usual: string;
  outputs: PmmlOptions['outputs'];
}

function Output({ name, usual, outputs }: OutputProps): ReactNode {
  const renamed = entryOf(outputs, name);
  function set(value: string | null | undefined): void {
    const changed = withEntry(outputs, name, value);
    chooseForPmml({ outputs: Object.keys(changed).length ? changed : undefined });
  }
  return (
    <div className="row">
      <input
        type="checkbox"
        aria-label={`Include ${name}`}
        checked={renamed !== null}
        onChange={(event) => set(event.target.checked ? undefined : null)}
      />
      <TextInput
        aria-label={`Name of ${name}`}
        disabled={renamed === null}
        placeholder={usual}
        value={renamed ?? usual}
        onCommit={(text) => set(text && text !== usual ? text : undefined)}
      />
    </div>
  );
}

export function ExportOptions({ result }: { result: ResultView }): ReactNode {
  const options = useStore((state) => state.draft.pmml) ?? {};
  const toggle = (name: Switch): ReactNode => <Toggle name={name} options={options} />;
  return (
    <SidePanel title="Options">
      <Section
        title="PMML version"
        extra={
          <Segmented
            label="Version"
            value={options.version ?? DEFAULT_PMML_VERSION}
            options={plainOptions(PMML_VERSIONS)}
            onChange={(version) => chooseForPmml({ version })}
          />
        }
      >
        <p className="hint">The newest that your scoring engine reads.</p>
      </Section>
      <Section title="Document">
        <TextField
          label="Model name"
          placeholder={result.naming?.name ?? 'Shown by the scoring engine'}
          value={options.name ?? ''}
          onCommit={(name) => chooseForPmml({ name: name || undefined })}
        />
        <TextField
          label="Description"
          placeholder={result.naming?.description ?? 'Written in the header'}
          value={options.description ?? ''}
          onCommit={(text) => chooseForPmml({ description: text || undefined })}
        />
        {toggle('compactTrees')}
        {toggle('floatInputs')}
        {toggle('float32Arithmetic')}
        {toggle('keepUnusedInputs')}
        {toggle('zip')}
        {toggle('sparkJob')}
        <NumberField
          label="Verification records"
          hint="Rows of your data, with their answers, put in the file so that an engine can test itself."

          whole
          least={0}
          placeholder="None"
          value={options.verificationRecords}
          onCommit={(verificationRecords) => chooseForPmml({ verificationRecords })}
        />
      </Section>
      <Section
        title="Outputs"
        extra={
          options.outputs && (
            <Button look="link" onClick={() => chooseForPmml({ outputs: undefined })}>
              Restore the usual
            </Button>
          )
        }
      >
        <p className="hint">Rename an output, or untick it to leave it out.</p>
        {[...result.predictions, ...result.probabilities].slice(0, MOST_OUTPUTS_LISTED).map((name) => (
          <Output key={name} name={name} usual={result.naming?.outputs.get(name) ?? name} outputs={options.outputs} />
        ))}
        {result.labels && toggle('keepClassIndex')}
      </Section>
    </SidePanel>
  );
}
