import { cpus, loadavg } from 'node:os';
import { convert } from './sections/convert';
import { csv, scale } from './sections/csv';
import { memory } from './sections/memory';
import { pipeline } from './sections/pipeline';
import { session } from './sections/session';
import { shap } from './sections/shap';
import { window } from './sections/window';
import { peerVersions, setUp } from './workspace';

const SECTIONS = new Map(Object.entries({ memory, csv, scale, shap, pipeline, session, window, convert }));

async function main(chosen: string[]): Promise<void> {
  if (chosen.some((name) => !SECTIONS.has(name))) {
    console.error(`Usage: npm run bench -- [${[...SECTIONS.keys()].join('] [')}]`);
    process.exit(2);
  }
  setUp();
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}; ${peerVersions()}`);
  for (const name of chosen.length ? chosen : SECTIONS.keys()) {
    console.log(`\n== ${name} (load average ${loadavg()[0]!.toFixed(1)})`);
    await SECTIONS.get(name)!();
  }
}

void main(process.argv.slice(2));
