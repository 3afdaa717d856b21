import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import type { Finding } from '../../../shared/inspect/findings/finding';
import { FindingText } from './FindingText';

test("a finding names the window's controls, not the project's entries", () => {
  const finding: Finding = {
    code: 'missing-value-unknown',
    severity: 'warning',
    title: 'Missing value unknown',
    message: 'If it was 0, set "model.missing" to 0.',
    fields: [],
    details: [],
  };
  const html = renderToStaticMarkup(createElement(FindingText, { finding, most: 1 }));
  expect(html).toContain('set “Missing value in training” to 0.');
});
