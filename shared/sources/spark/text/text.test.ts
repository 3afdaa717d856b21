import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { slotsOf } from '../frame/vector';
import { applyStages, evaluateRows, savedStage } from '../sql/testing/run-stages';
import { SEPARATOR } from './tokens';

type Pipeline = [name: string, parameters: Record<string, unknown>][];

function run(pipeline: Pipeline, texts: (string | null)[]): unknown[] {
  const table = { columns: [{ name: 'text', type: 'string' as const }], rows: texts.map((text) => [text]) };
  const frame = applyStages(
    pipeline.map(([name, parameters]) => savedStage(name, parameters)),
    table,
  );
  const column = frame.column(pipeline.at(-1)![1].outputCol as string);
  if (column.kind !== 'tokens') return evaluateRows(frame, column.kind === 'vector' ? slotsOf(column) : [], table);
  return evaluateRows(frame, [column.text], table).map((row) =>
    typeof row === 'string' ? row : (row[0] as string).split(SEPARATOR).slice(1, -1),
  );
}

describe('text stages as Spark runs them', () => {
  const { texts, records } = JSON.parse(readFileSync('e2e/fixtures/sql/text.json', 'utf8')) as {
    texts: string[];
    records: [Pipeline, unknown[]][];
  };
  it.each(records)('%j', (pipeline, values) => {
    expect(run(pipeline, texts)).toEqual(values);
  });
});

describe('text stages', () => {
  const words = { inputCol: 'text', outputCol: 'words' };
  const counting = (vocabulary: string[]): Pipeline => [
    ['Tokenizer', words],
    ['CountVectorizerModel', { inputCol: 'words', outputCol: 'counts', vocabulary }],
  ];

  it('reject a missing text', () => {
    expect(run([['Tokenizer', words]], [null])).toEqual([
      "text is missing: Spark's Tokenizer fails on a missing text.",
    ]);
  });

  it('do not split a text at the symbol that separates tokens', () => {
    expect(run(counting(['a', 'b']), [`a${SEPARATOR}b b`])).toEqual([[0, 1]]);
  });

  it('refuse a vocabulary that has that symbol', () => {
    expect(() => run(counting([`a${SEPARATOR}`]), ['a'])).toThrow(/keeps for marking tokens/);
  });

  it('refuse a pattern that cannot be translated, and name the stage', () => {
    expect(() => run([['RegexTokenizer', { ...words, pattern: '\\X' }]], ['a'])).toThrow(/RegexTokenizer.*has \\X/);
  });

  it('weigh counts by their inverse document frequency', () => {
    const idf = { type: 1, size: null, indices: null, values: [0.5, 0] };
    const pipeline: Pipeline = [...counting(['a', 'b']), ['IDFModel', { inputCol: 'counts', outputCol: 'v', idf }]];
    expect(run(pipeline, ['a b a a'])).toEqual([[1.5, 0]]);
  });
});
