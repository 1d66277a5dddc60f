import { Core } from './core.ts';
import { modules, type GroupId } from './generated/modules.ts';

interface NodeProcess {
  getBuiltinModule?(id: 'node:fs/promises'): { readFile(path: URL): Promise<BufferSource> };
}

/** Node cannot fetch a file. Asking it for `fs` at run time keeps bundlers from trying to resolve that. */
async function readBytes(url: URL): Promise<BufferSource> {
  const files = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.('node:fs/promises');
  if (url.protocol === 'file:' && files) return files.readFile(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Napor could not load ${url.href}: HTTP ${response.status}`);
  return response.arrayBuffer();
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

/** The core keeps nothing between calls, so every caller can share one instance of a module. */
export const loadCore = once(async (group: GroupId): Promise<Core> => {
  const [script, bytes] = await Promise.all([modules[group].script(), readBytes(modules[group].wasm())]);
  return Core.start(script.default, bytes);
});
