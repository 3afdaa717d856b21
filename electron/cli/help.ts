import { appliesTo, FLAG_GROUPS } from './flags';
import type { CommandName } from './flags';

const SYNOPSES: Record<CommandName, [usage: string, purpose: string]> = {
  score: ['[PROJECT] [--model M] [--data D] --out predictions.csv', 'Writes a prediction for every row of a dataset.'],
  convert: [
    '[PROJECT] [--model M] [--data D] --out model.pmml',
    'Writes a model as PMML, and proves it by reading it back.',
  ],
  inspect: ['[PROJECT] [--model M] [--data D] [--json]', 'Describes a model and checks it against a dataset.'],
};

export function generalHelp(): string {
  const commands = Object.entries(SYNOPSES).map(
    ([name, [usage, purpose]]) => `  modelport ${name.padEnd(7)} ${usage}\n      ${purpose}`,
  );
  return [
    'Modelport turns Spark ML, XGBoost and Hivemall models into PMML.\n',
    ...commands,
    '\nPROJECT is a .modelport.json file; flags override it. "modelport COMMAND --help" lists the flags.',
  ].join('\n');
}

export function commandHelp(command: CommandName): string {
  const [usage, purpose] = SYNOPSES[command];
  const groups = FLAG_GROUPS.map(([title, flags]) => {
    const lines = flags
      .filter(appliesTo(command))
      .map(({ name, value = '', help }) => `  ${`--${name} ${value}`.padEnd(29)}${help}`);
    return [`${title}:`, ...lines].join('\n');
  });
  return [`modelport ${command} ${usage}\n${purpose}`, ...groups].join('\n\n');
}
