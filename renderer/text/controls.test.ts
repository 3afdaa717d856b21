import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inWindowWords, placeInWindow, wayOf } from './controls';

const SHARED = join(import.meta.dirname, '..', '..', 'shared');
const OF_PROJECT = /reading option "|in the project|"(?:data|model|fields|pmml)\.(?!json|bin)\w|[ (]--[a-z]{3}/;

/** Each line of the engine's code that is no comment. */
function engineLines(): string[] {
  return readdirSync(SHARED, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !/\.test\.|testing/.test(name))
    .flatMap((name) => readFileSync(join(SHARED, name), 'utf8').split('\n'))
    .filter((line) => !/^\s*(?:\/\/|\/?\*)/.test(line));
}

test('no message of the engine reaches the window with an entry of the project or a flag in it', () => {
  const messages = engineLines().filter((line) => OF_PROJECT.test(line));
  expect(messages.length).toBeGreaterThan(20);
  expect(messages.map(inWindowWords).filter((line) => OF_PROJECT.test(line))).toEqual([]);
});

test('no place is an entry of the project', () => {
  const places = engineLines().flatMap((line) => /place: '(\w+\.\w+)'/.exec(line)?.[1] ?? []);
  expect(places).toContain('model.rounds');
  expect(places.filter((place) => placeInWindow(place) === place)).toEqual([]);
});

test('names the control and its choice, and leaves other names alone', () => {
  expect(inWindowWords('Correct the quotes, or set the reading option "quoting" to "none".')).toBe(
    'Correct the quotes, or set “Quotes in cells” in Load to No quoting.',
  );
  const ofAnalyst = 'The dataset lacks the column "model.names".';
  expect(inWindowWords(ofAnalyst)).toBe(ofAnalyst);
});

test('a message leads to the control or the step that it names', () => {
  expect(wayOf('Set the reading option "quoting" to "none".')).toEqual({ step: 'load', control: 'Quotes in cells' });
  expect(wayOf('Ask for fewer.', 'model.rounds')).toEqual({ step: 'load', control: 'Boosting rounds' });
  expect(wayOf('Rename it ("outputs" under "pmml" in the project).')).toEqual({ step: 'export' });
  expect(wayOf('Copy it again.')).toBeUndefined();
});
