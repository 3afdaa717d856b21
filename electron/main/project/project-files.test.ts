import { expect, test } from 'vitest';
import { isOnOtherShare } from './project-files';

test.each([
  ['\\\\host\\share\\model.zip', 'C:\\work\\a.json', true],
  ['//host/share/model.zip', 'C:\\work\\a.json', true],
  ['\\\\host\\share\\model.zip', '\\\\other\\share\\a.json', true],
  ['\\\\HOST\\share\\model.zip', '\\\\host\\share\\work\\a.json', false],
  ['D:\\model.zip', 'C:\\work\\a.json', false],
  ['/data/model.zip', '/projects/a.json', false],
])('%s, named by %s, is on another share: %s', (path, project, expected) => {
  expect(isOnOtherShare(path, project)).toBe(expected);
});
