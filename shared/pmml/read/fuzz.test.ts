import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Dice } from '../../plan/testing/random-plan';
import { InputError } from '../../problem';
import { fuzzing } from '../../testing/fuzzing';
import { writePmml } from '../write/write-pmml';
import { open, scoreTexts } from './testing/documents';

const FIXTURES = new URL('../../../e2e/fixtures/models/pmml/', import.meta.url);
const ODD_VALUES = [
  '',
  '0',
  '-1',
  '1e999',
  'NaN',
  'INF',
  '0.5',
  'true',
  '__proto__',
  'string',
  'boolean',
  'integer',
  'float',
  '(',
  'regression',
  'classification',
  'clustering',
];
const ROWS = new Map([
  ['x', ['1', null, '-2']],
  ['y', ['3', '0', null]],
  ['colour', ['red', null, 'green']],
]);

const [VALUE, ATTRIBUTE] = [/(?<==")[^"]*(?=")/g, / [\w-]+="[^"]*"/g];
const [EMPTY_ELEMENT, TEXT] = [/<\w+[^<>]*\/>/g, /(?<=>)[^<\n]+(?=<)/g];

function mutate(document: string, dice: Dice): string {
  const matches = (pattern: RegExp) => [...document.matchAll(pattern)];
  const replace = (pattern: RegExp, change: (found: string) => string) => {
    const match = dice.pick(matches(pattern)) as RegExpExecArray | undefined;
    return match
      ? document.slice(0, match.index) + change(match[0]) + document.slice(match.index + match[0].length)
      : document;
  };
  const anyOther = (pattern: RegExp) => () => dice.pick(matches(pattern))[0];
  const name = dice.pick(matches(/(?<=<\/)\w+/g))?.[0] ?? 'PMML';
  const whole = new RegExp(`<${name}\\b[^>]*>.*?</${name}>`, 'gs');
  return dice.pick([
    () => replace(VALUE, () => dice.pick(ODD_VALUES)),
    () => replace(VALUE, anyOther(VALUE)),
    () => replace(TEXT, () => dice.pick(ODD_VALUES)),
    () => replace(ATTRIBUTE, () => ''),
    () => replace(EMPTY_ELEMENT, () => ''),
    () => replace(EMPTY_ELEMENT, anyOther(EMPTY_ELEMENT)),
    () => replace(whole, (found) => dice.pick(['', found + found, `<${name}/>`])),
    () => replace(/[<>"]/g, () => ''),
  ])();
}

it.each(readdirSync(FIXTURES))('a damaged %s is refused, or is a model that can be scored and saved', (name) => {
  const original = readFileSync(new URL(`${name}/model.pmml`, FIXTURES), 'utf8');
  const { seed, numRuns } = fuzzing(original.length, 12);
  const dice = new Dice(seed);
  const crashes: unknown[] = [];
  for (let round = 0; round < numRuns; round++) {
    try {
      const once = mutate(original, dice);
      const { plan } = open(dice.chance(0.3) ? mutate(once, dice) : once);
      scoreTexts(plan, ROWS);
      if ([...writePmml(plan)].join('').includes('coefficient="NaN"')) crashes.push(`NaN in round ${round}`);
    } catch (error) {
      if (!(error instanceof InputError)) crashes.push((error as Error).stack);
    }
  }
  expect(crashes).toEqual([]);
});
