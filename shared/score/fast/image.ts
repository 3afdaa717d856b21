type Numbers = Int8Array | Uint8Array | Int32Array | Float32Array | Float64Array | BigInt64Array;

/** The kernel's memory while it is being laid out. Addresses are byte offsets. */
export class Image {
  private size = 0;
  private bytes = new Uint8Array(1 << 16);

  /** The address of `length` bytes of zeros. */
  reserve(length: number, alignment = 4): number {
    const address = Math.ceil(this.size / alignment) * alignment;
    this.size = address + length;
    if (this.size > this.bytes.length) {
      const larger = new Uint8Array(Math.max(this.size, 2 * this.bytes.length));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return address;
  }

  /** Copies numbers in, and returns their address. WebAssembly is little-endian, as is every machine that we run on. */
  append({ buffer, byteOffset, byteLength, BYTES_PER_ELEMENT }: Numbers): number {
    const address = this.reserve(byteLength, Math.max(4, BYTES_PER_ELEMENT));
    this.bytes.set(new Uint8Array(buffer, byteOffset, byteLength), address);
    return address;
  }

  toMemory(): WebAssembly.Memory {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(this.size / 2 ** 16) });
    new Uint8Array(memory.buffer).set(this.bytes.subarray(0, this.size));
    return memory;
  }
}
