import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { type RequestListener, type Server, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { type TokenName, routePath, tokenHash } from '../formats/handedOver';
import { command } from '../messages/command/command';
import { DEFAULT_PORT, HOST, localUrl } from './address';
import { ifGiven, wholeArgument } from './arguments';
import { type Route, answerPrivately } from './privateRoutes';
import { EXIT, CommandError, errorCode, tell } from './terminal';

const MEDIA_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};
/** The policy has no frame-ancestors, so that other pages may embed this one. */
const CONTENT_SECURITY_POLICY =
  "default-src 'self'; script-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'";
const SPARE_PORTS = 20;
/** Windows reserves ranges of ports, and refuses those with EACCES. */
const PORT_IS_TAKEN = ['EADDRINUSE', 'EACCES'];

export const SERVER_FLAGS = { port: { type: 'string' }, 'no-open': { type: 'boolean' } } as const;
type ServerFlags = { port?: string; 'no-open'?: boolean };

export function serve(args: string[]): Promise<number> {
  return startServing(parseArgs({ args, options: SERVER_FLAGS }).values);
}

/** What only the page that the command opens may ask for, and the name under which its address holds the token. */
interface Attachment {
  readonly name: TokenName;
  readonly routes: Record<string, Route>;
}

export async function startServing(flags: ServerFlags, attached?: Attachment): Promise<number> {
  const asked = ifGiven(flags.port, (text) => wholeArgument('--port', text, 0, 65535));
  const serveFile = siteListener(filesIn(fileURLToPath(new URL('../site', import.meta.url))));
  const token = randomUUID();
  const routes = new Map(
    Object.entries(attached?.routes ?? {}).map(([name, route]) => [`/${routePath(name)}`, route]),
  );
  const server = createServer((request, response) => {
    const route = routes.get(request.url ?? '');
    if (route) void answerPrivately(route, token, request, response);
    else serveFile(request, response);
  });
  const port = await listen(server, asked ?? DEFAULT_PORT, asked === undefined ? SPARE_PORTS : 0);
  const url = localUrl(port) + (attached ? tokenHash(attached.name, token) : '');
  process.stdout.write(`${url}\n`);
  tell(command.serving);
  if (!flags['no-open']) void openBrowser(url);
  return EXIT.success;
}

/** The site is read once, so no request ever becomes a path on disk. */
function filesIn(folder: string): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const path = join(folder, name);
    if (statSync(path).isFile()) files.set(`/${name.replaceAll(sep, '/')}`, readFileSync(path));
  }
  return files;
}

function siteListener(files: Map<string, Buffer>): RequestListener {
  return ({ method, url = '/' }, response) => {
    const path = url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    const body = files.get(path);
    if (method !== 'GET' && method !== 'HEAD')
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    if (!body) return void response.writeHead(404).end();
    response.writeHead(200, {
      'Content-Type': MEDIA_TYPES[extname(path)] ?? 'text/plain; charset=utf-8',
      'Content-Length': body.length,
      'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      // The one-file page is offered as a download, since the policy would block its inline scripts.
      ...(path === '/bierfluss.html' && { 'Content-Disposition': 'attachment' }),
      'X-Content-Type-Options': 'nosniff',
    });
    response.end(body);
  };
}

async function listen(server: Server, port: number, spare: number): Promise<number> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (spare > 0 && PORT_IS_TAKEN.includes(errorCode(error))) return listen(server, port + 1, spare - 1);
    throw new CommandError(command.cannotListen(port, errorCode(error)));
  }
}

async function openBrowser(url: string): Promise<void> {
  const { default: open } = await import('open');
  // Without a desktop there is nothing to open, and the address is already printed.
  await open(url).catch(() => undefined);
}
