import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { create } from 'tar';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../testing/temporary-folder';
import { unpackModel } from './unpack';

const FILES = {
  'm/data/part-0': 'rows',
  'm/metadata/part-0': '{}',
  'm/metadata/_SUCCESS': '',
  'm/data/.part-0.crc': 'x',
};
const zipOf = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const unpack = (bytes: Uint8Array | string) => unpackModel(join(temporaryFolder({ model: bytes }), 'model'));
const texts = ({ entries }: { entries: ReadonlyMap<string, Uint8Array> }) =>
  [...entries].map(([name, bytes]) => [name, Buffer.from(bytes).toString()]);

test('a folder, a zip and a tar.gz give the same entries, without the litter', async () => {
  const folder = temporaryFolder(FILES);
  const tarball = join(temporaryFolder(), 'model.bin');
  await create({ file: tarball, cwd: folder, gzip: true }, ['./m']);
  const expected = [
    ['m/data/part-0', 'rows'],
    ['m/metadata/part-0', '{}'],
  ];
  expect(texts(await unpackModel(folder))).toEqual(expected);
  expect(texts(await unpackModel(tarball))).toEqual(expected);
  expect(texts(await unpack(zipOf({ ...FILES, '__MACOSX/m/x': '' })))).toEqual(expected);
});

test('gzip is unwrapped, and the hash is that of the file as stored', async () => {
  expect(texts(await unpack(gzipSync('abc')))).toEqual([['model', 'abc']]);
  expect((await unpack('abc')).sha256).toBe('ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad');
});

test('a cut archive is called damaged', async () => {
  await expect(unpack(zipOf(FILES).slice(0, -30))).rejects.toThrow(/zip archive is damaged, cut off/);
  await expect(unpack(gzipSync('abc'.repeat(99)).subarray(0, 15))).rejects.toThrow(/gzip file is damaged, cut off/);
});

test('a zip whose bytes were changed is called damaged, not read', async () => {
  const zip = Buffer.from(zipSync({ weights: strToU8('0.25') }, { level: 0 }));
  zip.write('7', zip.indexOf('0.25') + 2);
  await expect(unpack(zip)).rejects.toThrow(/damaged.*checksum of weights/);
});

test('a zip may be padded, and its names may start at the root or hold backslashes', async () => {
  const padded = Buffer.concat([zipOf({ '/m/a': '1', 'm\\b': '2' }), Buffer.alloc(500)]);
  expect(texts(await unpack(padded))).toEqual([
    ['m/a', '1'],
    ['m/b', '2'],
  ]);
});

test('a zip is held to the sizes that it declares, and those to the limit', async () => {
  const declaring = (size: number) => {
    const zip = Buffer.from(zipOf({ weights: '0'.repeat(999) }));
    zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
    return unpack(zip);
  };
  await expect(declaring(10)).rejects.toThrow(/damaged.*too many bytes/);
  await expect(declaring(2 ** 31)).rejects.toThrow(/over 2 GB unpacked/);
});

test('a folder past the limit is refused before anything is read', async () => {
  const folder = temporaryFolder({ a: '', b: '' });
  for (const name of ['a', 'b']) truncateSync(join(folder, name), (1.1 * 2 ** 30) | 0);
  await expect(unpackModel(folder)).rejects.toThrow(/over 2 GB unpacked/);
});

test('an absent file is named', async () => {
  await expect(unpackModel('no-such-model.zip')).rejects.toThrow(
    'no-such-model.zip: There is no such file or folder. Check the path.',
  );
});
