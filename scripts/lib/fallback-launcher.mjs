// The fallback runtime has no default app. This stands in for it, so that `electron FOLDER` runs the app in FOLDER.
import { app } from 'electron';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

const folder = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')) ?? '.');
const load = createRequire(join(folder, 'package.json'));
const { productName, version, main } = load('./package.json');

Object.defineProperty(process, 'defaultApp', { value: true });
app.setName(productName);
Object.assign(app, { getVersion: () => version, getAppPath: () => folder });
load(join(folder, main));
