import { build } from 'esbuild';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LICENCES_FILE, licencesOf } from './licences.mjs';
import { ROOT } from './paths.mjs';

/**
 * Bundles each entry into one CommonJS file, `outdir/NAME.cjs`, which runs from inside an asar archive too.
 * @param {string} outdir
 * @param {Record<string, string>} entryPoints
 * @param {import('esbuild').BuildOptions} [options]
 */
export async function bundle(outdir, entryPoints, options) {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints,
    outdir,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'node18',
    // Puts constants in line, which the loops over bytes depend on. Names stay, for stack traces.
    minifySyntax: true,
    loader: { '.py': 'text' },
    logLevel: 'warning',
    ...options,
    metafile: true,
  });
  await writeFile(join(ROOT, outdir, LICENCES_FILE), licencesOf(Object.keys(metafile.inputs)));
}
