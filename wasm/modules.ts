import { Core } from './core.ts';
import { groupOf, heldApart, modules, type ModuleId } from './generated/modules.ts';
import { joinStreams } from './streams.ts';
import type { CalculatorId } from './types.ts';

/** The site fetches a module as a file. The other editions hold it as Base64, which needs no permission to fetch. */
async function readBytes(source: URL | Promise<{ default: string }>): Promise<Uint8Array<ArrayBuffer>> {
  if (source instanceof URL) {
    const response = await fetch(source);
    if (!response.ok) throw new Error(`Napor could not load ${source.href}: HTTP ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  }
  const text = atob((await source).default);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Remembers what `load` gave for each key, but not a failure, so that a lost signal can be retried. */
export function once<Key, Value>(load: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const known = new Map<Key, Promise<Value>>();
  return (key) => {
    let value = known.get(key);
    if (!value) {
      value = load(key);
      known.set(key, value);
      value.catch(() => known.delete(key));
    }
    return value;
  };
}

/** A module whose one function has a local of type v128. */
const simdProbe = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11);

export function moduleOf(calculator: CalculatorId, simd = true): ModuleId {
  const plain = heldApart[calculator] ?? groupOf[calculator];
  const faster = `${plain}-simd`;
  return simd && faster in modules && WebAssembly.validate(simdProbe) ? (faster as ModuleId) : plain;
}

/** The core keeps nothing between calls, so every caller can share one instance of a module. */
export const loadCore = once(async (id: ModuleId): Promise<Core> => {
  const [script, bytes] = await Promise.all([modules[id].script(), readBytes(modules[id].wasm())]);
  return Core.start(script.default, joinStreams(bytes));
});
