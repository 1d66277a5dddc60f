// A module travels with the bytes of its code sorted by kind: opcodes, then locals, offsets, and so on. gzip gives each
// stretch its own codes, which saves an eighth. Only the order changes, so the browser compiles the linker's very bytes.

const [opcodes, locals, loads, stores, integers, longs, callees, doubles] = [0, 1, 2, 3, 4, 5, 6, 7];
const streamCount = 8;

/** Where the code begins and ends, and where each stream does, as 32-bit numbers. */
const headerBytes = 4 * (2 + streamCount);

/** The stream for the operand of each opcode. */
const operandStream = new Uint8Array(256)
  .fill(callees, 0x10, 0x11)
  .fill(locals, 0x20, 0x23)
  .fill(loads, 0x28, 0x36)
  .fill(stores, 0x36, 0x3f)
  .fill(integers, 0x41, 0x42)
  .fill(longs, 0x42, 0x43)
  .fill(doubles, 0x44, 0x45);

/**
 * Names the stream of each byte in turn; `move` returns the byte. What it takes for an opcode need not be one: both
 * directions make the same mistakes, which cost only compression.
 */
function walk(from: number, to: number, move: (at: number, stream: number) => number): void {
  for (let at = from; at < to;) {
    const stream = operandStream[move(at++, opcodes)]!;
    // The alignment all but follows from the opcode.
    if ((stream === loads || stream === stores) && at < to) move(at++, opcodes);
    if (stream === doubles) for (const end = Math.min(at + 8, to); at < end;) move(at++, stream);
    else if (stream !== opcodes) while (at < to && move(at++, stream) >= 0x80);
  }
}

/** @param from where the module's code section begins */
export function splitStreams(module: Uint8Array, from: number, to: number): Uint8Array {
  const parts = Array.from({ length: streamCount }, (): number[] => []);
  walk(from, to, (at, stream) => (parts[stream]!.push(module[at]!), module[at]!));
  const starts = parts.map((_, index) => parts.slice(0, index).reduce((sum, part) => sum + part.length, from));
  const split = new Uint8Array(headerBytes + module.length);
  split.set(new Uint8Array(Uint32Array.of(from, to, ...starts).buffer));
  split.set(module, headerBytes);
  split.set(parts.flat(), headerBytes + from);
  return split;
}

/** The module as it was linked. Bytes that were never split, such as the quick build's, have no sound header. */
export function joinStreams(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  if (bytes.length < headerBytes) return bytes;
  const header = new Uint32Array(bytes.slice(0, headerBytes).buffer);
  const [from = 0, to = 0] = header;
  if (from > to || to > bytes.length) return bytes;
  const next = header.subarray(2);
  const split = bytes.subarray(headerBytes);
  const module = split.slice();
  walk(from, to, (at, stream) => (module[at] = split[next[stream]!++]!));
  return module;
}
