// The service worker. A version is one cache, which is filled whole and checked against its hashes or not used at all.

declare const self: ServiceWorkerGlobalScope;
/** Put in by the build: a hash of the whole site, and each file, with its own if it is code. */
declare const SITE: { version: string; files: [path: string, integrity: string][] };

const { scope } = self.registration;
/** Several copies of Napor may share one origin. */
const family = `napor ${scope} `;
const ownCache = family + SITE.version;

const familyCaches = async (): Promise<string[]> => (await caches.keys()).filter((name) => name.startsWith(family));

async function fetchWhole(path: string, integrity: string): Promise<Response> {
  const isPage = path.endsWith('.html');
  const response = await fetch(scope + path, { cache: 'no-cache', integrity });
  if (!response.ok) throw new Error(`${path}: HTTP ${response.status}`);
  const body = await response.blob();
  // Some hosts add to a page's markup, so a page is known by the version written in it.
  if (isPage && !(await body.text()).includes(SITE.version)) throw new Error(`${path} is of another version`);
  // A new response, since one that was redirected may not answer a navigation.
  return new Response(body, { headers: response.headers });
}

async function install(): Promise<void> {
  const responses = await Promise.all(
    SITE.files.map(async ([path, integrity]) => {
      // An asset's name holds its hash, so one that an earlier version stored is the same.
      const stored = path.startsWith('assets/') ? await caches.match(scope + path) : undefined;
      return [scope + path, stored ?? (await fetchWhole(path, integrity))] as const;
    }),
  );
  const cache = await caches.open(ownCache);
  await Promise.all(responses.map(([url, response]) => cache.put(url, response)));
}

/** The version before this one stays, for the on-demand parts of a tab that still runs it. */
async function activate(): Promise<void> {
  const names = await familyCaches();
  const older = names.slice(0, Math.max(0, names.indexOf(ownCache) - 1));
  await Promise.all(older.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request: Request, path: string): Promise<Response> {
  const options = { ignoreVary: true, ...(!path.startsWith('assets/') && { cacheName: ownCache }) };
  return (await caches.match(scope + (path || 'index.html'), options)) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('message', (event) => event.data === 'take-over' && void self.skipWaiting());
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  event.respondWith(answer(request, request.url.slice(scope.length).replace(/[?#].*/s, '')));
});

export {};
