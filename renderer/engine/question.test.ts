import { expect, test, vi } from 'vitest';
import { questionOf } from './question';

test.each([{}, { path: 'a"b', member: undefined }, { project: { format: 1 }, sort: null, fields: ['x'], start: 0 }])(
  'a question is its payload as JSON (%#)',
  (payload) => expect(questionOf(payload)).toBe(JSON.stringify(payload)),
);

test('a project is written once for all the questions about it', () => {
  const project = { toJSON: vi.fn(() => ({ format: 1 })) };
  questionOf({ project });
  expect(questionOf({ project, row: 3 })).toBe('{"project":{"format":1},"row":3}');
  expect(project.toJSON).toHaveBeenCalledOnce();
});
