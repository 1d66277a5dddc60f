// embed.js. A module script or a fetch from another origin needs CORS headers, which many static hosts cannot send.
// So the element's parts are classic scripts: each hands itself over in an event on its own <script>, leaving no global.

type Part = (exports: object, require: (name: string) => object, load: (name: string) => Promise<object>) => void;

/** Put in by the build: the first part, and what each part needs before it runs. */
declare const PARTS: { entry: string; needs: Record<string, string[]> };

const ownScript = document.currentScript as HTMLScriptElement | null;
// As type="module" there is no current script, but a stack trace still names this file.
const ownAddress = ownScript?.src ?? /https?:\/\/\S*?embed\.js/.exec(new Error().stack ?? '')?.[0] ?? location.href;

const fetched = new Map<string, Promise<void>>();
const parts = new Map<string, Part>();
const exported = new Map<string, object>();

function fetchPart(name: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = new URL(`embed/${name}`, ownAddress).href;
    script.nonce = ownScript?.nonce ?? '';
    script.addEventListener('napor-part', (event) => parts.set(name, (event as CustomEvent<Part>).detail));
    script.onload = script.onerror = () => {
      script.remove();
      if (parts.has(name)) return resolve();
      fetched.delete(name);
      reject(new Error(`Napor could not load ${script.src}`));
    };
    document.head.append(script);
  });
}

function run(path: string): object {
  const name = path.replace('./', '');
  let exports = exported.get(name);
  if (!exports) {
    exported.set(name, (exports = {}));
    parts.get(name)?.(exports, run, load);
  }
  return exports;
}

async function load(name: string): Promise<object> {
  const names = new Set([name]);
  for (const each of names) PARTS.needs[each]?.forEach((needed) => names.add(needed));
  for (const each of names) if (!fetched.has(each)) fetched.set(each, fetchPart(each));
  await Promise.all([...names].map((each) => fetched.get(each)!));
  return run(name);
}

void load(PARTS.entry);

export {};
