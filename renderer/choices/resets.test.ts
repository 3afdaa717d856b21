import { expect, test } from 'vitest';
import type { Draft } from '../../shared/project/draft';
import { all, moveFiles, replaceData, replaceModel, setData, setModel } from './edits';
import { resetsIn } from './resets';

const before: Draft = {
  format: 1,
  model: { path: 'old.json', names: ['plan'], firstIndex: 1, combine: 'vote' },
  data: { path: 'old.libsvm', absent: 'zero', markers: ['-'] },
  fields: { plan: { levels: ['x', 'y'], invalid: { treat: 'asMissing' } } },
};

test('names what went with each file, and nothing that stayed', () => {
  expect(resetsIn([before], all(replaceModel('new.json'), replaceData('new.libsvm'))(before))).toEqual([
    {
      before,
      steps: 1,
      files: ['new.json', 'new.libsvm'],
      choices: ['“Slot names”', '“Combine the boosters”', 'the levels of “plan”', '“Absent entries are”'],
    },
  ]);
});

test('another model of the same archive counts', () => {
  expect(resetsIn([before], replaceModel('old.json', 'second')(before))).toMatchObject([{ files: ['second'] }]);
});

test('a moved file and a withdrawn choice are no reset', () => {
  expect(resetsIn([before], moveFiles([{ from: 'old.json', to: 'new.json' }])(before))).toEqual([]);
  expect(resetsIn([before], setModel({ combine: undefined })(before))).toEqual([]);
});

test('outlasts later steps, until the choice is made again', () => {
  const after = replaceData('new.libsvm')(before);
  expect(resetsIn([before, after], replaceData('third.libsvm')(after))).toMatchObject([{ steps: 2 }]);
  expect(resetsIn([before, after], setData({ absent: 'missing' })(after))).toEqual([]);
});

test('a file that is removed and then given again counts too', () => {
  const removed = { ...before, data: undefined };
  expect(resetsIn([before], removed)).toEqual([]);
  expect(resetsIn([before, removed], replaceData('old.libsvm')(removed))).toEqual([
    { before, steps: 2, files: ['old.libsvm'], choices: ['“Absent entries are”', '“Text that means missing”'] },
  ]);
});
