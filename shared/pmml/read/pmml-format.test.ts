import { describe, expect, it } from 'vitest';
import { InputError } from '../../problem';
import { pmmlFormat, readPmml } from './pmml-format';
import { computing, open, pmml, predict, SCHEMA, tree } from './testing/documents';

const X = '<FieldRef field="x"/>';
const LINE = pmml(computing(X));
const field = (name: string, expression: string) =>
  `<DerivedField name="${name}" optype="continuous" dataType="double">${expression}</DerivedField>`;
const defined = (name: string, body: string) =>
  `<DefineFunction name="${name}" optype="continuous"><ParameterField name="x"/>${body}</DefineFunction>`;
const calling = (name: string, definitions: string) =>
  pmml(
    `<TransformationDictionary>${definitions}</TransformationDictionary>${computing(`<Apply function="${name}">${X}</Apply>`)}`,
  );

function problemOf(document: string | Uint8Array) {
  try {
    open(document);
  } catch (error) {
    if (error instanceof InputError) return error.problem;
    throw error;
  }
  throw new Error('The document was accepted.');
}

describe('recognising PMML', () => {
  const recognises = (text: string) =>
    pmmlFormat.recognises({ path: 'm', entries: new Map(), single: Buffer.from(text) });

  it.each([
    LINE,
    `\ufeff<?xml version="1.0"?>\n<!-- a - b > c -->${LINE}`,
    '<p:PMML xmlns:p="u">',
    '<!DOCTYPE PMML [',
    LINE.slice(0, 30),
  ])('knows a document by its root, even a damaged one (%#)', (text) => expect(recognises(text)).toBe(true));

  it.each(['<html><PMML/></html>', '{"a": "<PMML>"}', ''])('leaves %j to other formats', (text) =>
    expect(recognises(text)).toBe(false),
  );

  it('says what the file holds', () => {
    const document = pmml(tree('')).replace('<Header/>', '<Header><Application name="Rattle"/></Header>');
    expect(readPmml(Buffer.from(document)).summary.description).toBe('PMML 4.4 from Rattle, tree');
    expect(open(document).target).toBe('y');
  });

  it('does not count the base of a sum as a tree', () => {
    const grown = tree('<Node score="1"><SimplePredicate field="x" operator="lessThan" value="1"/></Node>');
    const segments = [tree(''), grown, grown].map((model) => `<Segment><True/>${model}</Segment>`).join('');
    const sum = `<Segmentation multipleModelMethod="sum">${segments}</Segmentation>`;
    const document = pmml(`<MiningModel functionName="regression">${SCHEMA}${sum}</MiningModel>`);
    expect(readPmml(Buffer.from(document)).summary.description).toBe('PMML 4.4, ensemble of 2 trees');
  });
});

describe('encodings', () => {
  const document = (encoding: string) =>
    `<?xml version="1.0" encoding="${encoding}"?>${pmml(tree('<Node score="1"><SimplePredicate field="s" operator="equal" value="café"/></Node>'))}`;

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${document('UTF-8')}`)],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${document('UTF-16')}`, 'utf16le')],
    ['big-endian UTF-16 without one', Buffer.from(document('UTF-16'), 'utf16le').swap16()],
    ['UTF-8 that calls itself UTF-16', Buffer.from(document('utf-16'))],
    ['ISO-8859-1', Buffer.from(document('ISO-8859-1'), 'latin1')],
    [
      'a character that two pieces share',
      Buffer.from(document('UTF-8').replace('<Header/>', `<!--${'€'.repeat(50_000)}--><Header/>`)),
    ],
  ])('reads %s', (_, bytes) => expect(predict(open(bytes), { s: ['café', 'cafe'] })).toEqual([1, NaN]));

  it('reads the signs that Windows-1252 has and Latin-1 lacks', () => {
    const bytes = Buffer.from(document('windows-1252').replace('café', 'd\x92or \x80'), 'latin1');
    expect(predict(open(bytes), { s: ['d’or €'] })).toEqual([1]);
  });

  it('does not guess at bytes that are not in the declared encoding', () => {
    expect(problemOf(Buffer.from(document('UTF-8'), 'latin1'))).toMatchObject({
      place: 'line 3',
      cause: expect.stringContaining('UTF-8'),
    });
    expect(problemOf(document('EBCDIC-CP-US')).cause).toContain('EBCDIC-CP-US');
  });
});

describe('refusals', () => {
  it.each([
    ['a DOCTYPE', `<!DOCTYPE PMML [<!ENTITY e "1">]>${LINE}`, 1, 'DOCTYPE'],
    ['an entity that XML does not define', pmml(computing('<Constant>&e;</Constant>')), 4, 'undefined entity'],
    ['a file that is cut short', LINE.slice(0, -30), 5, 'cut short'],
    ['an unknown version', LINE.replace('version="4.4"', 'version="2.1"'), 1, '"2.1"'],
    ['another kind of model', pmml(`<Scorecard functionName="regression">${SCHEMA}</Scorecard>`), 3, 'Scorecard'],
    ['an unknown element', pmml(tree('<Node><True/><Regression/></Node>')), 3, 'Regression in Node'],
    ['an unknown attribute', pmml(tree('', 'x-shrink="2"')), 3, 'x-shrink'],
    ['an unknown attribute value', pmml(tree('', 'missingValueStrategy="aggregateNodes"')), 3, 'aggregateNodes'],
    [
      'an unknown function',
      pmml(computing(`<Apply function="dateDaysSinceYear">${X}</Apply>`)),
      4,
      'dateDaysSinceYear',
    ],
    [
      'a function named as a property of objects',
      pmml(computing(`<Apply function="constructor">${X}</Apply>`)),
      4,
      'constructor',
    ],
    ['an expression over several rows', pmml(computing('<Lag field="x"/>')), 4, 'Lag'],
    ['a date', LINE.replace('dataType="string"', 'dataType="date"'), 2, '"date"'],
    ['too few arguments', pmml(computing(`<Apply function="+">${X}</Apply>`)), 4, '1 arguments'],
    ['an unknown field', pmml(computing('<FieldRef field="z"/>')), 4, '"z"'],
    ['a cycle of fields', pmml(computing('<FieldRef field="e"/>', field('e', '<FieldRef field="d"/>'))), 3, 'itself'],
    ['a function that calls itself', calling('f', defined('f', `<Apply function="f">${X}</Apply>`)), 3, 'itself'],
    ['a coefficient that is no number', LINE.replace('coefficient="1"', 'coefficient="1,5"'), 5, '"1,5"'],
    ['an empty coefficient', LINE.replace('coefficient="1"', 'coefficient=""'), 5, 'not a number'],
    ['a Node without a predicate', pmml(tree('\n<Node score="1"/>')), 4, 'predicate'],
    [
      'a default child that is no child',
      pmml(tree('<Node defaultChild="9"><True/><Node><True/></Node></Node>')),
      3,
      '"9"',
    ],
    ['deep nesting', pmml(tree('<Node><True/>'.repeat(1000))), 3, 'nesting'],
  ])('names %s, with its line', (_, document, line, words) => {
    expect(problemOf(document)).toMatchObject({ place: `line ${line}`, cause: expect.stringContaining(words) });
  });

  it('stops functions that unfold without end', () => {
    const twice = (index: number) => `<Apply function="f${index}">${X}</Apply>`.repeat(2);
    const definitions = Array.from({ length: 40 }, (_, index) =>
      defined(`f${index + 1}`, `<Apply function="+">${twice(index)}</Apply>`),
    );
    expect(problemOf(calling('f40', defined('f0', X) + definitions.join(''))).cause).toContain('unfolds');
  });

  it('stops a chain of fields that would outrun the stack', () => {
    const chain = Array.from({ length: 20_000 }, (_, index) =>
      field(`e${index}`, index ? `<FieldRef field="e${index - 1}"/>` : X),
    );
    expect(problemOf(pmml(computing('<FieldRef field="e19999"/>', chain.join('')))).cause).toContain(
      'too long a chain',
    );
  });

  it('refuses a missingThreshold, on which engines disagree', () => {
    const segmentation = `<Segmentation multipleModelMethod="sum" missingPredictionTreatment="skipSegment" missingThreshold="0.5"><Segment><True/>${computing(X)}</Segment></Segmentation>`;
    expect(
      problemOf(pmml(`<MiningModel functionName="regression">${SCHEMA}${segmentation}</MiningModel>`)).cause,
    ).toContain('missingThreshold');
  });

  it('does not mind what no prediction needs', () => {
    expect(predict(open(pmml(computing(X, field('unused', '<Lag field="x"/>')))), { x: ['2'] })).toEqual([2]);
  });
});

describe('warnings', () => {
  const codesOf = (document: string) => open(document).observations.map(({ code }) => code);

  it('reads the first model that may be scored, and says that there are others', () => {
    const document = pmml(tree('', 'isScorable="false"') + computing(X) + tree(''));
    expect(predict(open(document), { x: ['2'] })).toEqual([2]);
    expect(codesOf(document)).toEqual(['several-models']);
  });

  it.each([
    ['-999', ['replacement-is-missing']],
    ['0', []],
  ])('warns if a nested model could take the replacement %s for missing', (value, codes) => {
    const schema = SCHEMA.replace('name="x"', `name="x" missingValueReplacement="${value}"`);
    const sum = `<Segmentation multipleModelMethod="sum"><Segment><True/>${tree('')}</Segment></Segmentation>`;
    const document = pmml(`<MiningModel functionName="regression">${schema}${sum}</MiningModel>`).replace(
      /(<DataField name="x"[^>]*)\/>/,
      '$1><Value value="-999" property="missing"/></DataField>',
    );
    expect(codesOf(document)).toEqual(codes);
  });

  it('says that probabilities which do not add up are rescaled', () => {
    const stating = (second: number) =>
      pmml(
        `<TreeModel functionName="classification">${SCHEMA}<Node score="a"><True/><ScoreDistribution value="a" recordCount="2" probability="0.67"/><ScoreDistribution value="b" recordCount="1" probability="${second}"/></Node></TreeModel>`,
      );
    expect(codesOf(stating(0.3))).toEqual(['probabilities-rescaled']);
    expect(codesOf(stating(0.33))).toEqual([]);
  });

  it('says that a computed output is left out', () => {
    const output = `<Output><OutputField name="euros" dataType="double" feature="transformedValue">${X}</OutputField></Output>`;
    expect(codesOf(LINE.replace('</MiningSchema>', `$&${output}`))).toEqual(['outputs-left-out']);
    expect(codesOf(LINE)).toEqual([]);
  });
});

describe("the analyst's choices", () => {
  it("take the place of the file's treatments", () => {
    const document = LINE.replace('<MiningField name="x"', '$& missingValueReplacement="5"');
    expect(predict(open(document), { x: [null] })).toEqual([5]);
    expect(
      predict(open(document, { fields: { x: { missing: { treat: 'asValue', value: 6 } } } }), { x: [null] }),
    ).toEqual([6]);
  });

  it('may give a column another type than the file does', () => {
    const document = pmml(tree('<Node score="1"><SimplePredicate field="s" operator="equal" value="7"/></Node>'));
    expect(predict(open(document, { fields: { s: { type: 'integer' } } }), { s: ['7.0', '8'] })).toEqual([1, NaN]);
  });
});
