import type { ReactNode } from 'react';
import type { Problem } from '../../shared/problem';
import { DELIMITERS, ENCODINGS, USUAL_MARKERS } from '../../shared/project/data-options';
import type { DataOptions, ReadingOptions } from '../../shared/project/data-options';
import type { DataView } from '../../shared/session/views';
import { chooseForData } from '../choices/choose';
import { setMarkers } from '../choices/edits';
import { classes } from '../components/classes';
import { NumberField, SelectField, TextField } from '../components/Field';
import { plainOptions } from '../components/Select';
import type { Option } from '../components/Select';
import { useEngine } from '../engine/answers';
import { useOverview } from '../engine/queries';
import { edit } from '../store/store';
import { READING_LABELS } from '../text/controls';
import { countOf } from '../text/numbers';
import { capitalise, faultOfList, joinList, splitList } from '../text/words';

type Choice = Exclude<keyof ReadingOptions, 'skip'>;

const labelled = <T,>(...pairs: [T, string][]): Option<T>[] => pairs.map(([value, label]) => ({ value, label }));

function useSheets(data: DataView | undefined): Option<string>[] {
  const sheets = data?.sheets ?? [];
  const counts = useEngine('rowsBySheet', data && sheets.length > 1 ? { path: data.path } : undefined).value;
  return sheets.map((value) => {
    const rows = counts?.get(value);
    return { value, label: rows === undefined ? value : `${value} (${countOf(rows, 'row')})` };
  });
}

function choicesFor(sheets: Option<string>[]): [key: Choice, options: Option<unknown>[]][] {
  return [
    ['format', labelled(['delimited', 'Delimited text'], ['libsvm', 'LibSVM'])],
    ['sheet', sheets],
    ['header', labelled([true, 'Column names'], [false, 'Data'])],
    ['delimiter', [...DELIMITERS].map(([value, name]) => ({ value, label: capitalise(name) }))],
    ['encoding', plainOptions(ENCODINGS)],
    ['decimal', labelled(['.', 'Point (1.5)'], [',', 'Comma (1,5)'])],
    ['quoting', labelled(['doubled', 'Doubled'], ['backslash', 'After a backslash'], ['none', 'No quoting'])],
    ['trim', labelled([false, 'Kept'], [true, 'Dropped'])],
  ];
}

/** Offered when the file cannot be read, and so nothing was detected. */
const TEXT_OPTIONS: (keyof ReadingOptions)[] = ['format', 'header', 'delimiter', 'encoding', 'quoting', 'skip'];

function VectorSettings({ data, options }: { data: DataView; options: DataOptions }): ReactNode {
  const slots = useOverview().value?.slots;
  if (!slots || !data.columns.some(({ vector }) => vector)) return null;
  return (
    <>
      {data.format === 'libsvm' && (
        <SelectField
          label="Indices count from"
          value={options.firstIndex ?? slots.libsvmFirstIndex}
          placeholder={String(options.firstIndex)}
          options={plainOptions<number>([0, 1])}
          onChange={(firstIndex) => chooseForData({ firstIndex })}
        />
      )}
      <SelectField
        label="Absent entries are"
        value={options.absent ?? slots.absent}
        options={labelled<'zero' | 'missing'>(['zero', 'Zero'], ['missing', 'Missing'])}
        onChange={(absent) => chooseForData({ absent })}
      />
    </>
  );
}

/** A workbook whose first sheet is empty does not open, so there is no list to pick from. */
function SheetByName({ sheet = '' }: { sheet?: string }): ReactNode {
  return (
    <div className="reading">
      <TextField label="Sheet" value={sheet} onCommit={(name) => chooseForData({ sheet: name || undefined })} />
    </div>
  );
}

interface ReadingSettingsProps {
  data: DataView | undefined;
  options: DataOptions;
  problem: Problem | undefined;
}

/** Each option shows what was detected until the analyst overrides it. */
export function ReadingSettings({ data, options, problem }: ReadingSettingsProps): ReactNode {
  const sheets = useSheets(data);
  if (!data && !problem) return null;
  if (!data && problem?.need?.kind === 'reading' && problem.need.option === 'sheet')
    return <SheetByName sheet={options.sheet} />;
  const reading: DataOptions = { ...data?.reading, ...options };
  const applies = (key: keyof ReadingOptions): boolean =>
    key in reading || (data ? key === 'decimal' && data.format === 'delimited' : TEXT_OPTIONS.includes(key));
  return (
    <div className="reading" role="group" aria-label="Reading options">
      {choicesFor(sheets).map(
        ([key, choices]) =>
          applies(key) && (
            <SelectField
              key={key}
              label={READING_LABELS[key]}
              className={classes(key in options && 'chosen', key === 'sheet' && 'wide')}
              placeholder={String(reading[key] ?? 'Automatic')}
              value={reading[key]}
              options={choices}
              onChange={(value) => chooseForData({ [key]: value })}
            />
          ),
      )}
      {data && <VectorSettings data={data} options={options} />}
      <div className="typed-options">
        {applies('skip') && (
          <NumberField
            label={READING_LABELS.skip}
            whole
            least={0}
            placeholder="Auto"
            value={reading.skip}
            onCommit={(skip) => chooseForData({ skip })}
          />
        )}
        <NumberField
          label="Row limit"
          title="Looks at only so many rows. It changes neither the PMML nor saved predictions."
          whole
          least={1}
          placeholder="None"
          value={options.limit}
          onCommit={(limit) => chooseForData({ limit })}
        />
        <TextField
          label="Text that means missing"
          value={joinList(options.markers ?? USUAL_MARKERS)}
          fault={faultOfList}
          onCommit={(text) => edit(setMarkers(splitList(text)))}
        />
      </div>
      {options.markers && (
        <p className="hint">
          Your own list of text that means missing also applies to “as trained”, so what it changes is not counted as
          changed. To see that, list a value under “Also counts as missing” in Treatments instead.
        </p>
      )}
    </div>
  );
}
