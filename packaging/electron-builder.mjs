import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { LICENCES_FILE } from '../scripts/lib/licences.mjs';

/**
 * @param {import('../scripts/lib/runtime.mjs').Runtime} runtime
 * @param {{ output: string, homepage?: string, maintainer?: string }} options
 * @returns {import('electron-builder').Configuration}
 */
export function configuration(runtime, { output, homepage, maintainer }) {
  const marker = runtime.isFallback ? `-fallback-electron${runtime.version}` : '';
  return {
    appId: 'app.modelport.desktop',
    artifactName: `modelport-\${version}-\${os}-\${arch}${marker}.\${ext}`,
    directories: { output, buildResources: 'packaging' },
    // Every library is already bundled into dist/.
    files: ['dist/electron/**', 'dist/renderer/**', 'packaging/icons/256x256.png', '!node_modules/**'],
    extraResources: [
      'examples',
      { from: 'LICENSE', to: 'LICENSE.txt' },
      { from: `dist/electron/${LICENCES_FILE}`, to: 'LICENSES.engine.md' },
      { from: `dist/renderer/${LICENCES_FILE}`, to: 'LICENSES.window.md' },
    ],
    extraMetadata: { ...(homepage && { homepage }), desktopName: 'modelport-app.desktop' },
    npmRebuild: false,
    publish: null,
    electronLanguages: ['en-US', 'en'],
    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      enableEmbeddedAsarIntegrityValidation: true,
      onlyLoadAppFromAsar: true,
      // Apple silicon will not run a binary whose signature the fuses broke.
      resetAdHocDarwinSignature: true,
      // The fallback runtime is older than this fuse.
      ...(!runtime.isFallback && { grantFileProtocolExtraPrivileges: false }),
    },
    ...(runtime.isFallback && {
      electronDist: runtime.folder,
      electronVersion: runtime.version,
      // The launcher is only for running from source.
      afterExtract: ({ appOutDir }) => rm(join(appOutDir, 'resources', 'app'), { recursive: true, force: true }),
    }),
    win: { target: 'nsis', icon: 'packaging/icons/512x512.png' },
    nsis: { oneClick: false, allowToChangeInstallationDirectory: true },
    mac: { target: 'dmg', icon: 'packaging/icons/512x512.png', category: 'public.app-category.developer-tools' },
    linux: {
      target: ['tar.gz', 'AppImage', 'deb'],
      // `modelport` is the command line's name.
      executableName: 'modelport-app',
      icon: 'packaging/icons',
      category: 'Science',
      maintainer,
    },
  };
}
