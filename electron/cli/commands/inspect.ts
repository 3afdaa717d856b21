import { importanceOf } from '../../../shared/inspect/importance';
import { prepareJob } from '../../../shared/job/job';
import type { Invocation } from '../invocation';
import type { Terminal } from '../terminal';

export async function inspect({ project, flags }: Invocation, terminal: Terminal): Promise<void> {
  const { model, built } = await prepareJob(project, terminal);
  const { description } = model.source.summary;
  const fields = built.fields.map(({ field: { name, kind, type }, used }) => ({ name, kind, type, used }));
  if (!flags.json) {
    return terminal.print(
      [description, ...fields.map(({ name, kind, type }) => `  ${name}: ${kind} ${type}`)].join('\n'),
    );
  }
  const importance = Object.fromEntries(
    Object.entries(importanceOf(built)).map(([measure, values]) => [measure, Object.fromEntries(values)]),
  );
  terminal.print(JSON.stringify({ model: { description, sha256: model.sha256 }, fields, importance }, null, 2));
}
