import { expect, test } from 'vitest';
import { projectName } from './project-name';

test.each([
  ['/models/wine/first try.modelport.json', 'first try'],
  ['/models/wine/project.modelport.json', 'wine'],
  ['/models/wine/Project.json', 'wine'],
  ['/models/wine/project 2.modelport.json', 'project 2'],
  ['/project.modelport.json', 'project'],
])('%s is called %s', (path, name) => {
  expect(projectName(path)).toBe(name);
});
