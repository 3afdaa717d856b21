import { readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { heading, showLimit, showRace, showTime } from '../report';
import { sideBySide, timeProcess } from '../timing';
import type { Trial } from '../timing';
import { execute, modelport, outputFile, peerFile, prepared, sitePackages } from '../workspace';

interface SavedBooster {
  learner: { gradient_booster: { model: { trees: { left_children: number[] }[] } } };
}

const megabytesOf = (file: string): number => statSync(file).size / 1e6;

/** With no dataset, the file is read back and proved on made-up rows. */
function converting(model: string, out: string, ...flags: string[]): Trial {
  return () => timeProcess(2, modelport('convert', '--model', model, '--out', out, ...flags));
}

function convertingWithJpmml(model: string, out: string): Trial {
  const classPath = [outputFile(''), join(sitePackages(), 'sklearn2pmml', 'resources', '*')].join(delimiter);
  execute(['javac', '-proc:none', '-cp', classPath, '-d', outputFile(''), peerFile('ConvertBooster.java')]);
  return () => timeProcess(2, ['java', '-cp', classPath, 'ConvertBooster', model, out]);
}

async function besideJpmml(): Promise<void> {
  const [model, ourFile, peerOut] = [prepared('depth-6.json'), outputFile('ours.pmml'), outputFile('peer.pmml')];
  heading('convert --compact-trees, whole process, two cores: 300 trees of depth 6');
  const [ours, peer] = await sideBySide(
    converting(model, ourFile, '--compact-trees'),
    convertingWithJpmml(model, peerOut),
  );
  showRace(ours, 'JPMML-XGBoost', peer, 1);
  showLimit("size, against JPMML-XGBoost's", megabytesOf(ourFile), megabytesOf(peerOut), ' MB');
}

async function millionNodes(): Promise<void> {
  const [model, out] = [prepared('million-nodes.json'), outputFile('large.pmml')];
  const { trees } = (JSON.parse(readFileSync(model, 'utf8')) as SavedBooster).learner.gradient_booster.model;
  const nodes = trees.reduce((sum, tree) => sum + tree.left_children.length, 0);
  heading(`convert, whole process, two cores: a forest of ${nodes.toLocaleString('en')} nodes`);
  const [ours] = await sideBySide(converting(model, out));
  showTime(`${megabytesOf(model).toFixed(0)} MB of JSON to ${megabytesOf(out).toFixed(0)} MB of PMML`, ours);
  showLimit('time', ours.seconds, 15, ' s');
  showLimit('peak memory', ours.megabytes!, 1000, ' MB');
}

export async function convert(): Promise<void> {
  await besideJpmml();
  await millionNodes();
}
