/** The kernel's memory while it is being laid out. Addresses are byte offsets, and numbers are little-endian. */
export class Image {
  size = 0;
  view = new DataView(new ArrayBuffer(1 << 16));

  /** The address of `length` bytes of zeros. Read `view` after this, which may replace it. */
  reserve(length: number, alignment = 4): number {
    const address = Math.ceil(this.size / alignment) * alignment;
    this.size = address + length;
    if (this.size > this.view.byteLength) {
      const larger = new Uint8Array(Math.max(this.size, 2 * this.view.byteLength));
      larger.set(new Uint8Array(this.view.buffer));
      this.view = new DataView(larger.buffer);
    }
    return address;
  }

  /** Appends a record of `length` bytes: 32-bit words, and then single bytes. */
  record(length: number, words: readonly number[], bytes: ArrayLike<number> = []): number {
    const address = this.reserve(length);
    for (let index = 0; index < words.length; index++) this.view.setUint32(address + 4 * index, words[index]!, true);
    for (let index = 0; index < bytes.length; index++)
      this.view.setUint8(address + 4 * words.length + index, bytes[index]!);
    return address;
  }

  toMemory(): WebAssembly.Memory {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(this.size / 2 ** 16) });
    new Uint8Array(memory.buffer).set(new Uint8Array(this.view.buffer, 0, this.size));
    return memory;
  }
}
