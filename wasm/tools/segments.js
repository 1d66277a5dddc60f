// wasm-opt cuts a module's data into hundreds of segments to leave out the zeros. gzip makes zeros almost free, but
// not the segments' addresses: as one segment, a module is some 3 kB smaller on the wire.

const codeSection = 10;
const dataSection = 11;
const dataCountSection = 12;
const i32Const = 0x41;
const end = 0x0b;

/** LEB128 in five bytes, which reads the same signed and unsigned. @param {number} value */
const encoded = (value) => [0, 7, 14, 21, 28].map((shift) => ((value >>> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));

export class Reader {
  position = 0;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  byte() {
    return this.bytes[this.position++] ?? 0;
  }

  number() {
    let value = 0;
    for (let scale = 1; ; scale *= 0x80) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }

  /** Bytes that follow their count. */
  counted() {
    const length = this.number();
    return this.bytes.subarray(this.position, (this.position += length));
  }
}

/** @param {Uint8Array} section */
function joined(section) {
  const reader = new Reader(section);
  const segments = [];
  for (let count = reader.number(); count > 0; count--) {
    if (reader.byte() !== 0 || reader.byte() !== i32Const) return section;
    const address = reader.number();
    reader.byte();
    segments.push({ address, bytes: reader.counted() });
  }
  if (segments.length < 2) return section;
  const start = Math.min(...segments.map(({ address }) => address));
  const data = Buffer.alloc(Math.max(...segments.map(({ address, bytes }) => address + bytes.length)) - start);
  for (const { address, bytes } of segments) data.set(bytes, address - start);
  return Buffer.concat([Buffer.from([1, 0, i32Const, ...encoded(start), end, ...encoded(data.length)]), data]);
}

/** Each section's id, where its size stands, and where its content begins and ends. @param {Uint8Array} module */
export function* sectionsOf(module) {
  const reader = new Reader(module);
  for (reader.position = 8; reader.position < module.length;) {
    const id = reader.byte();
    const sizeAt = reader.position;
    const { length } = reader.counted();
    yield { id, sizeAt, from: reader.position - length, to: reader.position };
  }
}

/** @param {Uint8Array} module */
export const codeOf = (module) => [...sectionsOf(module)].find(({ id }) => id === codeSection) ?? { from: 0, to: 0 };

/** @param {Uint8Array} module */
export function dataOf(module) {
  const { from = 0, to = 0 } = [...sectionsOf(module)].find(({ id }) => id === dataSection) ?? {};
  return module.subarray(from, to);
}

/** The same module with its data in one segment, unless its code names segments. @param {Uint8Array} module */
export function withOneSegment(module) {
  for (const { id, sizeAt, from, to } of sectionsOf(module)) {
    if (id === dataCountSection) break;
    if (id !== dataSection) continue;
    const data = joined(module.subarray(from, to));
    return Buffer.concat([module.subarray(0, sizeAt), Buffer.from(encoded(data.length)), data, module.subarray(to)]);
  }
  return module;
}
