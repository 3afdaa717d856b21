import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { describeProblem } from '../../problem';
import { fixtureFile, jobOf } from '../../testing/jobs';
import { refusal } from '../../testing/refusal';
import { unpackModel } from './unpack';

const bytes = (text: string) => Buffer.from(text, 'latin1');
const said = async (files: Parameters<typeof jobOf>[0]) => describeProblem(await refusal(jobOf(files)));
const POINTER = 'version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n';
const BOOSTER = fixtureFile('xgboost/0.90-pruned/model.bin');

describe('a file that is no model', () => {
  it.each([
    ['a pickle', bytes('\x80\x04\x95\x10\0\0\0\0\0\0\0\x8c\x0cxgboost.core'), /pickle.*save_model/],
    ['a pickle around a booster', Buffer.concat([bytes('\x80\x03cxgboost.core\nBooster\n'), BOOSTER]), /pickle/],
    ['a text pickle', 'ccopy_reg\n_reconstructor\np0\n', /pickle/],
    ['a compressed joblib file', deflateSync(bytes('\x80\x04\x95')), /joblib/],
    ['an RDS file', gzipSync(bytes('X\n\0\0\0\x03\0\x04\x03\x01')), /RDS.*xgb\.save/],
    ['a text dump', 'booster[0]:\n0:[f0<1] yes=1,no=2,missing=1\n\t1:leaf=0.5\n', /dump.*save_model/],
    ['a JSON dump', '[\n  { "nodeid": 0, "leaf": 0.5 }\n]', /dump/],
    ['the dump of a linear booster', 'booster[0]:\nbias:\n0.5\nweight:\n1\n', /dump/],
    ['a LightGBM model', 'tree\nversion=v4\nnum_class=1\n', /LightGBM/],
    ['a LightGBM dump', '{"name": "tree", "version": "v4"}', /LightGBM/],
    ['a CatBoost model', bytes('CBM1\x10\0\0\0'), /CatBoost/],
    ['a Git LFS pointer', POINTER, /Git LFS.*git lfs pull/],
    ['a CSV file', 'age,name,income\n30,"Smith, J",10\n40,Lee,20\n', /dataset/],
    ['a CSV file of two columns', 'age,income\n30,10\n40,20\n', /dataset/],
    ['a CSV file with a column called model', 'make,model,year\nFord,T,1908\nFiat,500,1957\n', /dataset/],
    ['a LibSVM file', '1 1:0.5 3:2\n0 2:1\n', /LibSVM dataset/],
    ['a feature map', '0\tage\tq\n1\tsex=F\ti\n', /feature map/],
    ['a booster out of a Spark classifier', Buffer.concat([bytes('\0\0\0\x02'), BOOSTER]), /whole folder/],
    ['a project', '{\n  "format": 1,\n  "model": {}\n}', /project/],
    ['a web page', '<!DOCTYPE html>\n<html>', /web page/],
    ['an ORC table', bytes('ORC\n\x06\x0a'), /ORC.*PARQUET/],
    ['a Snappy part of Hive text', bytes('\0\0\0\x0c\0\0\0\x0e\x0c\x2c1\x010.5\n2\x011.5\n'), /Snappy.*Parquet/],
    ['a DMatrix', bytes('\x01\xab\xff\xffversion:\x01\0\0\0'), /DMatrix/],
    ['training settings', '{"learner":{"learner_train_param":{}},"version":[1,7,6]}', /save_config.*save_model/],
    ['other JSON', '{"version": 2, "name": "x"}', /JSON, but not an XGBoost model/],
    ['an empty file', '', /empty/],
    ['a failed copy', Buffer.alloc(500), /zero bytes/],
    ['anything else', bytes('\x07\x08\x09 hello'), /not a model that Modelport reads/],
  ])('is named: %s', async (_, model, message) => {
    expect(await said({ model })).toMatch(message);
  });

  it("is named where it is the data folder of a Spark stage, and not where it is Spark's dataset", async () => {
    const { entries } = await unpackModel('examples/churn/pipeline.zip');
    const [, labels] = [...entries].find(([name]) => /StringIndexer.*\.parquet$/.test(name));
    expect(await said({ 'model/part-0.parquet': labels })).toMatch(/part of a saved Spark model.*whole folder/);
    expect(await said({ model: readFileSync('e2e/fixtures/datasets/vectors.parquet') })).toMatch(/is a dataset/);
  });

  it('is named in a folder too', async () => {
    expect(await said({ 'model/a': POINTER, 'model/b': POINTER })).toMatch(/Git LFS/);
    expect(await said({ 'model/model.xgb': BOOSTER, 'model/MLmodel': 'flavors:' })).toMatch(
      /model.xgb".*"model.member"/,
    );
    expect(await said({ 'model/model.pkl': bytes('\x80\x05'), 'model/MLmodel': 'flavors:' })).toMatch(/pickle/);
  });
});
