// gzip looks back only 32 kB, and names a near match more cheaply than a far one. So a module's functions are put in
// an order in which each follows its like. Their code stays as it is, but for the numbers by which they are called.

import { Reader, sectionsOf } from './segments.js';

const sections = { custom: 0, functions: 3, exports: 7, start: 8, elements: 9, code: 10 };
const [call, i32Const] = [0x10, 0x41];

/** The opcodes of one instruction and of the next five make a phrase. */
const phraseLength = 6;
/** After this many bytes a phrase is worth 1/e of what it was. */
const memory = 10_000;

/** Unsigned LEB128. @param {number} value @returns {number[]} */
const encoded = (value) => (value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...encoded(value >>> 7)]);

/** @param {ArrayLike<number>[]} parts */
const counted = (parts) => {
  const bytes = Buffer.concat(parts.map((part) => Uint8Array.from(part)));
  return Buffer.concat([Uint8Array.from(encoded(bytes.length)), bytes]);
};

/** @param {Reader} reader @param {number} count */
function skipNumbers(reader, count) {
  for (; count > 0; count--) reader.number();
}

/** @param {Reader} reader @param {number} opcode @returns {boolean} whether the instruction is one that we know */
function skipOperands(reader, opcode) {
  const among = (/** @type {number} */ first, last = first) => opcode >= first && opcode <= last;
  if (among(0x02, 0x04) || among(0x0c, 0x0d) || among(call) || among(0x20, 0x24) || among(0x3f, 0x42)) reader.number();
  else if (among(0x0e)) skipNumbers(reader, reader.number() + 1);
  else if (among(0x11) || among(0x28, 0x3e)) skipNumbers(reader, 2);
  else if (among(0x43, 0x44)) reader.position += opcode === 0x43 ? 4 : 8;
  else if (among(0xfc)) return reader.number() <= 7;
  else if (among(0xfd)) {
    opcode = reader.number();
    if (among(0, 11) || among(84, 93)) skipNumbers(reader, 2);
    if (among(21, 34) || among(84, 91)) reader.position += 1;
    if (among(12, 13)) reader.position += 16;
  } else return among(0, 1) || among(0x05) || among(0x0b) || among(0x0f) || among(0x1a, 0x1b) || among(0x45, 0xc4);
  return true;
}

/** @typedef {{ body: Uint8Array, calls: number[], phrases: Set<string> }} Code `calls` are the places of callees' numbers */

/** @param {Uint8Array} body @returns {Code | undefined} */
function codeOf(body) {
  const reader = new Reader(body);
  skipNumbers(reader, 2 * reader.number());
  const calls = [];
  let opcodes = '';
  while (reader.position < body.length) {
    const opcode = reader.byte();
    opcodes += String.fromCharCode(opcode);
    if (opcode === call) calls.push(reader.position);
    if (!skipOperands(reader, opcode)) return undefined;
  }
  return { body, calls, phrases: new Set(Array.from(opcodes, (_, at) => opcodes.slice(at, at + phraseLength))) };
}

/** Takes next whichever has the greatest share of phrases lately seen, a rare one counting more. @param {Code[]} codes */
function likeAfterLike(codes) {
  const entries = codes.map((code, index) => ({ ...code, index, score: 0 }));
  /** @type {Map<string, { users: typeof entries, seenAt: number }>} */
  const phrases = new Map();
  for (const entry of entries) {
    for (const text of entry.phrases) {
      const phrase = phrases.get(text) ?? { users: [], seenAt: -Infinity };
      phrase.users.push(entry);
      phrases.set(text, phrase);
    }
  }
  const order = [];
  for (let left = entries, at = 0; left.length > 0;) {
    const next = left.reduce((best, entry) => (entry.score > best.score ? entry : best));
    left = left.filter((entry) => entry !== next);
    order.push(next);
    at += next.body.length;
    const fading = Math.exp(-next.body.length / memory);
    for (const entry of left) entry.score *= fading;
    for (const phrase of [...next.phrases].flatMap((text) => phrases.get(text) ?? [])) {
      const worth = (1 - Math.exp((phrase.seenAt - at) / memory)) / phrase.users.length;
      phrase.seenAt = at;
      for (const user of phrase.users) user.score += worth / user.phrases.size;
    }
  }
  return order;
}

/** The places of the functions' numbers in a section of exports. @param {Reader} reader */
function exportedIn(reader) {
  return Array.from({ length: reader.number() }).flatMap(() => {
    reader.counted();
    const places = reader.byte() === 0 ? [reader.position] : [];
    reader.number();
    return places;
  });
}

/** The same for a section that fills the table in one piece. @param {Reader} reader */
function tabledIn(reader) {
  if (reader.number() !== 1 || reader.byte() !== 0 || reader.byte() !== i32Const) return undefined;
  skipNumbers(reader, 2);
  return Array.from({ length: reader.number() }, () => [reader.position, reader.number()][0] ?? 0);
}

/** The same module with its functions in a new order, unless it has what we cannot renumber. @param {Uint8Array<ArrayBuffer>} module */
export function withLikeAfterLike(module) {
  const all = [...sectionsOf(module)].map(({ id, from, to }) => ({ id, content: module.subarray(from, to) }));
  const readerOf = (/** @type {number} */ id) => new Reader(all.find((each) => each.id === id)?.content ?? Buffer.of());
  if (all.some(({ id }) => id === sections.custom || id === sections.start)) return module;
  const [signatures, bodies] = [readerOf(sections.functions), readerOf(sections.code)];
  const types = Array.from({ length: signatures.number() }, () => signatures.number());
  const codes = Array.from({ length: bodies.number() }, () => codeOf(bodies.counted()));
  const tabled = tabledIn(readerOf(sections.elements));
  if (!tabled || !codes.every((code) => code !== undefined)) return module;

  const order = likeAfterLike(codes);
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(module)).filter(({ kind }) => kind === 'function');
  const numbers = new Map(order.map(({ index }, place) => [imported.length + index, imported.length + place]));

  /** @param {Uint8Array} bytes @param {number[]} places */
  function renumbered(bytes, places) {
    const reader = new Reader(bytes);
    const parts = places.flatMap((place) => {
      const before = bytes.subarray(reader.position, (reader.position = place));
      const number = reader.number();
      return [before, encoded(numbers.get(number) ?? number)];
    });
    return [...parts, bytes.subarray(reader.position)];
  }

  /** @type {Record<number, (content: Uint8Array) => ArrayLike<number>[]>} */
  const rewrite = {
    [sections.functions]: () => [order.length, ...order.map(({ index }) => types[index] ?? 0)].map(encoded),
    [sections.exports]: (content) => renumbered(content, exportedIn(new Reader(content))),
    [sections.elements]: (content) => renumbered(content, tabled),
    [sections.code]: () => [encoded(order.length), ...order.map(({ body, calls }) => counted(renumbered(body, calls)))],
  };
  const rewritten = all.flatMap(({ id, content }) => [Buffer.of(id), counted(rewrite[id]?.(content) ?? [content])]);
  return Buffer.concat([module.subarray(0, 8), ...rewritten]);
}
