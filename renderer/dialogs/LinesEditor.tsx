import { useRef } from 'react';
import type { ChangeEvent, KeyboardEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { moveLine, unfoldLine } from './lines';

interface LinesEditorProps {
  label: string;
  text: string;
  onChange: (text: string) => void;
  /** The number beside the first line. */
  first: number;
  /** How many lines are wanted, where that is known. */
  expected?: number;
  fault?: string;
}

/** A numbered list that can be typed, pasted and reordered. */
export function LinesEditor({ label, text, onChange, first, expected = 0, fault }: LinesEditorProps): ReactNode {
  const gutter = useRef<HTMLPreElement>(null);
  const count = Math.max(expected, text.split('\n').length);

  function onEdit({ target: { value }, nativeEvent }: ChangeEvent<HTMLTextAreaElement>): void {
    // A comma that is typed may be part of the first name.
    const { inputType, data } = nativeEvent as InputEvent;
    const atOnce = inputType === 'insertFromPaste' || (data?.length ?? 0) > 1;
    onChange(atOnce ? unfoldLine(value, expected) : value);
  }

  function onKeyDown({ altKey, key, currentTarget: box }: KeyboardEvent<HTMLTextAreaElement>): boolean {
    if (!altKey || (key !== 'ArrowUp' && key !== 'ArrowDown')) return false;
    const moved = moveLine(text, box.selectionStart, key === 'ArrowUp' ? -1 : 1);
    flushSync(() => onChange(moved.text));
    box.setSelectionRange(moved.caret, moved.caret);
    return true;
  }

  return (
    <div className="field">
      <div className="lines">
        <pre ref={gutter} aria-hidden="true">
          {Array.from({ length: count }, (_, line) => first + line).join('\n')}
        </pre>
        <textarea
          className="code"
          aria-label={label}
          wrap="off"
          spellCheck={false}
          rows={Math.max(5, Math.min(13, count + 1))}
          value={text}
          onChange={onEdit}
          onKeyDown={(event) => onKeyDown(event) && event.preventDefault()}
          onScroll={(event) => gutter.current?.scrollTo({ top: event.currentTarget.scrollTop })}
        />
      </div>
      <p className={fault ? 'hint bad' : 'hint'} role="status">
        {fault ?? 'One to a line. Alt+↑ and Alt+↓ move a line.'}
      </p>
    </div>
  );
}
