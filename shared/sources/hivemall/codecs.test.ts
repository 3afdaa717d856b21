import { inflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { decodeBase91 } from './base91';
import { mhash } from './mhash';

describe('decodeBase91', () => {
  it("reads what Hivemall's codec wrote", () => {
    expect(inflateSync(decodeBase91('I?@Rg2G3hBoIoYjH')).toString()).toBe('hello');
    expect(Buffer.from(decodeBase91('AA+=kaIM|WTt!+wbGAA')).toString('hex')).toBe('000000174b4c44054940909c9c0c00');
  });

  it('skips characters outside its alphabet', () => {
    expect(decodeBase91('"I?@Rg\\2G3 hBéoIoYjH"')).toEqual(decodeBase91('I?@Rg2G3hBoIoYjH'));
  });
});

describe('mhash', () => {
  it("gives the values in Hivemall's guide", () => {
    expect([mhash('aaa'), mhash('bbb'), mhash('aaa', 10), mhash('bbb', 10)]).toEqual([4063537, 8459207, 7, 1]);
  });
});
