import type { ReactNode } from 'react';
import type { Scalar } from '../../shared/plan/expression';
import { plainOptions, Select } from '../components/Select';
import { NumberInput, TextInput } from '../components/TextInput';
import { common, isNumeric } from '../text/fields';
import type { Subject } from './subjects';

interface ReplacementProps {
  label: string;
  subjects: Subject[];
  value: Scalar | undefined;
  onChange: (value: Scalar | undefined) => void;
}

const MOST_LEVELS_LISTED = 500;

/** A level to pick, or a number or text to type, as suits every one of the fields. */
export function Replacement({ label, subjects, value, onChange }: ReplacementProps): ReactNode {
  const fields = subjects.flatMap(({ members }) => members.map(({ field }) => field));
  const levels = common(
    fields,
    ({ type, levels }): Scalar[] | undefined => levels ?? (type === 'boolean' ? [false, true] : undefined),
  );
  if (levels && levels.length <= MOST_LEVELS_LISTED) {
    return (
      <Select
        aria-label={label}
        placeholder={String(value ?? 'Choose a level…')}
        value={value}
        options={plainOptions(levels)}
        onChange={onChange}
      />
    );
  }
  if (fields.every(({ type }) => isNumeric(type))) {
    const whole = fields.some(({ type }) => type === 'integer');
    return (
      <NumberInput
        aria-label={label}
        placeholder="Type a number"
        whole={whole}
        value={value === undefined ? undefined : Number(value)}
        onCommit={onChange}
      />
    );
  }
  return (
    <TextInput
      aria-label={label}
      placeholder="Type a value"
      value={String(value ?? '')}
      onCommit={(text) => onChange(text || undefined)}
    />
  );
}
