import { Core } from './core.ts';
import { modules, type GroupId } from './generated/modules.ts';

/** The site fetches a module as a file. The other editions hold it as Base64, which needs no permission to fetch. */
async function readBytes(source: URL | Promise<{ default: string }>): Promise<BufferSource> {
  if (source instanceof URL) {
    const response = await fetch(source);
    if (!response.ok) throw new Error(`Napor could not load ${source.href}: HTTP ${response.status}`);
    return response.arrayBuffer();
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

/** The core keeps nothing between calls, so every caller can share one instance of a module. */
export const loadCore = once(async (group: GroupId): Promise<Core> => {
  const [script, bytes] = await Promise.all([modules[group].script(), readBytes(modules[group].wasm())]);
  return Core.start(script.default, bytes);
});
