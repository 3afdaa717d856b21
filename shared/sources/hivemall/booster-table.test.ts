import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeProblem, InputError } from '../../problem';
import { fuzzing } from '../../testing/fuzzing';
import { fixtureFile, fixtureJob, jobOf, scoredRows } from '../../testing/jobs';
import { refusal } from '../../testing/refusal';
import { corruptionsOf } from '../xgboost/testing/corruption';
import { readModelCell } from './model-cell';

const FIXTURE = 'hivemall/binary-from-0';
const rowsOf = (path: string) =>
  fixtureFile(path)
    .toString()
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));
const ROWS = rowsOf(`${FIXTURE}/model.tsv`);
const data = fixtureFile(`${FIXTURE}/data.csv`);
const names = ['age', 'balance', 'visits', 'ratio'];

const table = (line: (id: string, model: string) => string, rows = ROWS) =>
  rows.map(([id, model]) => `${line(id, model)}\n`).join('');
const hive = (rows = ROWS) => table((id, model) => `${id}\u0001${model}`, rows);
const job = (files: Parameters<typeof jobOf>[0]) => jobOf({ ...files, data }, { model: { names } });
const said = async (files: Parameters<typeof jobOf>[0]) => describeProblem(await refusal(job(files)));

describe('a table of boosters', () => {
  it.each([
    ['Hive text', hive()],
    ['unquoted CSV', `model_id,model\n${table((id, model) => `${id},${model}`)}`],
    ['escaped CSV', table((id, model) => `${id},${model.replaceAll(',', '\\,')}`)],
    ['quoted CSV with a further column', table((id, model) => `"${id}","${model}","2024"`)],
    ['CSV with semicolons and CRLF', `sep=;\r\n${table((id, model) => `${id};"${model}"\r`)}`],
    ['the model first', `t.model\tt.model_id\n${table((id, model) => `${model}\t${id}`)}`],
    ['the model alone', table((_, model) => model)],
    ['JSON lines', table((id, model) => JSON.stringify({ model_id: id, model }))],
    [
      "Beeline's box",
      `+---+\n| model_id | model |\n+---+\n${table((id, model) => `| ${id}  | ${model}  |`)}+---+\n3 rows selected (1.2 seconds)\n`,
    ],
    ['UTF-16', Buffer.from(`\uFEFF${hive()}`, 'utf16le')],
    ["Hadoop's deflate", deflateSync(hive())],
  ])('is read as %s', async (_, model) => {
    expect(await scoredRows(job({ model }))).toEqual(await scoredRows(fixtureJob(FIXTURE)));
  });

  it('is read from parts', async () => {
    const parts = {
      'model/0': '',
      'model/1': hive(ROWS.slice(0, 1)),
      'model/2.gz': gzipSync(hive(ROWS.slice(1))),
      'model/_SUCCESS': '',
    };
    expect(await scoredRows(job(parts))).toEqual(await scoredRows(fixtureJob(FIXTURE)));
  });

  it.each([
    ['a cut cell', ROWS[1][1].slice(0, 200), /line 2 \(xgbmodel-1\): The model is cut off after 200 characters/],
    ['a cell cut at its first comma', 'I?', /cut off after 2 characters/],
    ['a null', '\\N', /line 2.*holds no model/],
    ['something else that was deflated', 'I?@Rg2G3hBoIoYjH', /not an XGBoost booster/],
    ['another task', rowsOf('hivemall/hinge/model.tsv')[0][1], /mixes.*"binary:logistic" and "binary:hinge"/],
  ])('is refused as a whole for %s', async (_, cell, message) => {
    expect(await said({ model: hive([ROWS[0], ['xgbmodel-1', cell], ROWS[2]]) })).toMatch(message);
  });

  it('is refused when it has no rows, or a part of something else', async () => {
    expect(await said({ model: 'model_id\tmodel\n' })).toMatch('no rows');
    expect(await said({ 'model/0': hive(), 'model/1': 'a,b,c\n' })).toMatch(/model\/1, line 1/);
  });

  it('scores the first booster twice where two share an id, and warns', async () => {
    const shared = await job({ model: hive([ROWS[0], [ROWS[0][0], ROWS[1][1]], ROWS[2]]) });
    expect(await scoredRows(shared)).toEqual(await scoredRows(job({ model: hive([ROWS[0], ROWS[0], ROWS[2]]) })));
    expect(shared.built.observations).toMatchObject([{ code: 'repeated-model-id', warn: true }]);
  });

  it('warns that the batch engine is not repeatable for dart', async () => {
    const { built } = await fixtureJob('hivemall/online-dart', { model: { engine: 'batch' } });
    expect(built.observations).toMatchObject([{ code: 'random-dropout', warn: true }]);
  });

  it.each([
    ['hinge', { engine: 'online' }, 'Set the engine to "batch"'],
    ['online-regression', { combine: 'vote' }, 'by "average"'],
    ['vote-of-20-classes', { combine: 'average' }, 'by "vote"'],
  ] as const)('refuses what Hivemall cannot do with %s', async (name, model, remedy) => {
    expect((await refusal(fixtureJob(`hivemall/${name}`, { model }))).remedy).toMatch(remedy);
  });
});

describe('a model cell', () => {
  const cell = ROWS[0][1];
  const read = (text: string) => readModelCell(text, 2 ** 20).booster;

  it('is reported as cut off wherever it is cut', () => {
    const cut = (length: number) => {
      expect(() => read(cell.slice(0, length))).toThrow('cut off');
    };
    fc.assert(fc.property(fc.nat(cell.length - 3), cut), fuzzing(5, 100));
  });

  it('is refused or unharmed, however it is corrupted', () => {
    const holds = (damaged: Buffer) => {
      let booster;
      try {
        booster = read(damaged.toString('latin1'));
      } catch (error) {
        return error instanceof InputError;
      }
      expect(booster).toEqual(read(cell));
    };
    fc.assert(fc.property(corruptionsOf(Buffer.from(cell)), holds), fuzzing(6, 300));
  });

  it('stops unpacking at the limit', () => {
    expect(() => readModelCell(cell, 100)).toThrow("past Modelport's limit");
  });
});
