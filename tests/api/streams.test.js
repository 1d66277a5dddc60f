import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinStreams, splitStreams } from '../../wasm/streams.ts';
import { runs } from '../support/arbitrary.js';

test('any bytes come back as they were, wherever the code begins and ends', () => {
  const place = fc.double({ min: 0, max: 1, noNaN: true });
  const property = fc.property(fc.uint8Array({ maxLength: 400, size: 'max' }), place, place, (bytes, ...places) => {
    const [from, to] = places.sort((a, b) => a - b).map((share) => Math.round(share * bytes.length));
    expect(joinStreams(splitStreams(bytes, from, to))).toEqual(bytes);
  });
  fc.assert(property, runs(500));
});

test.each([
  ['a module that was never split', '\0asm\x01\0\0\0'],
  ["a host's page of error", '<!doctype html><title>There is no such file here</title>'],
  ['a file that is cut short', 'short'],
])('%s is left for the browser to judge', (_, text) => {
  const bytes = new TextEncoder().encode(text);
  expect(joinStreams(bytes)).toEqual(bytes);
});
