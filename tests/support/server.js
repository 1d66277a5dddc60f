import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';

export const site = process.env.NAPOR_SITE ?? fileURLToPath(new URL('../../dist/site', import.meta.url));

const types = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
};

/**
 * A plain static host on loopback. Like many, it keeps the site in a sub-folder and does not know wasm's type.
 * `respond(path)` may answer in its place with { body, headers, status }.
 */
export async function serve({
  folder = () => site,
  prefix = '/some/folder/',
  respond = () => undefined,
  headers,
} = {}) {
  const served = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://127.0.0.1').pathname;
    const file = path.slice(prefix.length) || 'index.html';
    const special = await respond(path);
    const fromFolder = () => path.startsWith(prefix) && readFile(join(folder(), normalize(`/${file}`))).catch(() => {});
    const body = special ? special.body : await fromFolder();
    if (body) served.push({ path, body });
    response.writeHead(special?.status ?? (body ? 200 : 404), {
      'content-type': types[extname(special ? path : file)] ?? 'application/octet-stream',

      'cache-control': 'no-store',
      ...headers,
      ...special?.headers,
    });
    response.end(body || '');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { origin, url: origin + prefix, served, close };
}
