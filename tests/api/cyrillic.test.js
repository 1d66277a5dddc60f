import fc from 'fast-check';
import { parseAst } from 'vite';
import { expect, test } from 'vitest';
import { oneByteCyrillic, traded } from '../../wasm/tools/cyrillic.js';
import { runs } from '../support/arbitrary.js';

test('trading letters twice gives any text back', () => {
  const text = fc.string({ unit: fc.constantFrom(...'{}[]: azqxАZяоёэш°') });
  fc.assert(
    fc.property(text, (given) => void expect(traded(traded(given))).toBe(given)),
    runs(500),
  );
});

test('a script of Russian words is smaller, and gives the same words', async () => {
  const words = { ключ: '😀 «Напор»', long: 'Возьмите трубу {pipe:pipe} из PVC-U, table 3. '.repeat(50) };
  const code = `export default ${JSON.stringify(words)};`;
  const addressOf = (script) => `data:text/javascript,${encodeURIComponent(script)}`;
  const changed = oneByteCyrillic.transform.handler.call({ parse: parseAst }, code);
  expect(Buffer.byteLength(changed)).toBeLessThan(Buffer.byteLength(code));
  const helper = JSON.stringify(addressOf(oneByteCyrillic.load('\0words/traded')));
  const script = await import(addressOf(changed.replace(JSON.stringify('\0words/traded'), helper)));
  expect(script.default).toEqual(words);
});
