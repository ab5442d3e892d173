import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const SITE = new URL('../../dist/site/', import.meta.url);
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/**
 * A static host for the built site, under a path. Its `quirk(file, body)` may return another
 * `{ status, headers, body }` for a file. The folder itself is the file ''.
 */
export async function startHost() {
  const host = { quirk: () => undefined };
  const server = createServer((request, response) => {
    const file = new URL(request.url, host.url).pathname.replace('/course/', '');
    const path = new URL(`./${file || 'index.html'}`, SITE);
    const built = existsSync(path) ? readFileSync(path) : undefined;
    const { status = built ? 200 : 404, headers, body = built } = host.quirk(file, built) || {};
    const type = TYPES[extname(path.pathname)] ?? 'application/octet-stream';
    response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store', ...headers });
    response.end(status === 200 ? body : undefined);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host.url = `http://127.0.0.1:${server.address().port}/course/`;
  host.stop = () => server.close().closeAllConnections();
  return host;
}
