import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import base from '../../styles/base.css?raw';
import tokens from '../../styles/tokens.css?raw';
import charts from '../charts/charts.css?raw';
import findings from '../findings/findings.css?raw';
import { Report } from './Report';
import type { ReportProps } from './Report';
import report from './report.css?raw';

/** One page that runs no script and loads nothing. It is built as a DOM and serialised, so names stay text. */
export function reportHtml(props: ReportProps): string {
  const [title, body] = [document.createElement('title'), document.createElement('div')];
  title.textContent = props.title;
  let failure: unknown;
  const root = createRoot(body, { onUncaughtError: (error) => (failure = error) });
  flushSync(() => root.render(<Report {...props} />));
  const content = body.innerHTML;
  root.unmount();
  if (failure) throw failure;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${title.outerHTML}
<style>${[tokens, base, charts, findings, report].join('\n')}</style>
</head>
<body>${content}</body>
</html>
`;
}
