import fc from 'fast-check';

/** Sizes and numbers that a reader must not trust, in either byte order and as text. */
const HOSTILE = ['ffffffff', 'ffffff7f', '7fffffff', '00000080', '00000000', '0000c07f', '7fc00000', '00ffffff']
  .map((hex) => Buffer.from(hex, 'hex'))
  .concat(['9999999999', '-1', '0.5', '1e99', 'NaN', 'null', '[', '"'].map((text) => Buffer.from(text)));

/** The bytes with a few runs overwritten, inserted or removed. Headers get more than their share. */
export function corruptionsOf(bytes: Uint8Array): fc.Arbitrary<Buffer> {
  const position = fc.noBias(fc.nat(bytes.length - 1));
  const nearAnEnd = fc.noBias(fc.nat(400)).chain((at) => fc.constantFrom(at, Math.max(0, bytes.length - 1 - at)));
  const edit = fc.record({
    at: fc.oneof(position, nearAnEnd),
    put: fc.oneof(fc.constantFrom(...HOSTILE), fc.uint8Array({ maxLength: 4 })),
    overwrite: fc.constantFrom(true, true, true, false),
  });
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (damaged, { at, put, overwrite }) =>
          Buffer.concat([damaged.subarray(0, at), put, damaged.subarray(at + (overwrite ? put.length : 1))]),
        Buffer.from(bytes),
      ),
    );
}
