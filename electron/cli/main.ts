import { run } from './run';

// The first interruption lets a command remove its temporary file; a second one ends the process at once.
const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interruption.abort());
// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', () => undefined);

void run(process.argv.slice(2), {
  signal: interruption.signal,
  print: (text) => process.stdout.write(`${text}\n`),
  tell: (text) => process.stderr.write(`${text}\n`),
}).then((status) => (process.exitCode = status));
