import { type Takeover, BUILD_LOCK } from './builds';

// The site should work offline. But a page loads some scripts late, and by then the server may hold a newer build.
// So each build has a cache of its own, which is filled before it is used and kept while a page of that build is
// open. Scripts have their content's hash in their names, so they can safely be taken from any cache. The page
// itself comes from the server if that answers, so a new version, or another program on the same port, shows at
// the next load.
//
// Some hosts refuse certain kinds of file, so only the page, its scripts and its styles are required. Some also
// alter files. A copy whose hash differs from the build's may be just minified, or cut short by an unfinished
// upload. So it is cached under its address plus `?altered`, and used only when the server fails.

/** Filled in by the build: each file with its hash, one hash of them all, and the script that the page names. */
declare const BUILD: {
  readonly files: Record<string, string>;
  readonly version: string;
  readonly entry: string;
};

/** TypeScript's types for service workers clash with the DOM's, so the few that are needed are declared here. */
interface ServiceEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: {
    claim(): Promise<void>;
    matchAll(): Promise<{ postMessage(message: Takeover): void }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: ServiceEvent) => void): void;
};

const { scope } = self.registration;
const PREFIX = `bierfluss ${scope} `;
const CACHE = PREFIX + BUILD.version;
const TIMEOUT_MS = 3000;
const IGNORING_QUERY = { ignoreSearch: true, ignoreVary: true };
const addressOf = (file: string): string => new URL(file === 'index.html' ? './' : file, scope).href;
const FILES = Object.keys(BUILD.files).map(addressOf);

const isRequired = (file: string): boolean => /^index\.html$|\.(js|css)$/.test(file);

/** Some hosts answer the address of a missing file with a page of their own, and call that a success. */
function holdsFile({ ok, headers }: Response, file: string): boolean {
  return ok && (file.endsWith('.html') || !headers.get('Content-Type')?.startsWith('text/html'));
}

async function download(file: string): Promise<[address: string, copy: Response]> {
  const response = await fetch(new URL(file, scope), { cache: 'no-cache' });
  if (!holdsFile(response, file)) throw new Error(`The host did not give ${file}.`);
  const bytes = await response.arrayBuffer();
  if (file === 'index.html' && !new TextDecoder().decode(bytes).includes(BUILD.entry))
    throw new Error('The page belongs to another build.');
  const hash = btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))));
  // Browsers refuse a redirected response as the answer to a navigation. A copy is not marked as redirected.
  return [addressOf(file) + (hash === BUILD.files[file] ? '' : '?altered'), new Response(bytes, response)];
}

async function install(): Promise<void> {
  const files = Object.keys(BUILD.files);
  const required = await Promise.all(files.filter(isRequired).map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(required.map((copy) => cache.put(...copy)));
  const optional = files.filter((file) => !isRequired(file));
  await Promise.allSettled(optional.map(async (file) => cache.put(...(await download(file)))));
  await self.skipWaiting();
}

async function takeOver(): Promise<void> {
  await self.clients.claim();
  for (const client of await self.clients.matchAll()) client.postMessage({ files: FILES });
}

/** Deletes the older caches that no open page needs. A newer one may still be filling, and is left alone. */
async function dropUnusedBuilds(): Promise<void> {
  const { held = [] } = await navigator.locks.query();
  const entries = held.flatMap(({ name }) =>
    name?.startsWith(BUILD_LOCK) ? [name.slice(BUILD_LOCK.length)] : [],
  );
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  for (const cacheName of names.slice(0, Math.max(0, names.indexOf(CACHE)))) {
    const found = await Promise.all(
      entries.map((entry) => caches.match(entry, { ...IGNORING_QUERY, cacheName })),
    );
    if (!found.some(Boolean)) await caches.delete(cacheName);
  }
}

async function answerAsset(request: Request, address: string): Promise<Response> {
  const exact = await caches.match(address, { ignoreVary: true });
  if (exact) return exact;
  const altered = await caches.match(address, IGNORING_QUERY);
  return fromServerFirst(request, altered, (response) => holdsFile(response, address));
}

async function answerOtherFile(request: Request, address: string): Promise<Response> {
  const kept = await caches.match(address, { ...IGNORING_QUERY, cacheName: CACHE });
  return fromServerFirst(request, kept, ({ status }) => status < 500);
}

/** The server's response, or the cached one if the server fails, answers badly or is too slow. */
function fromServerFirst(
  request: Request,
  kept: Response | undefined,
  isGood: (response: Response) => boolean,
): Promise<Response> {
  if (!kept) return fetch(request);
  const late = new Promise<Response>((resolve) => setTimeout(() => resolve(kept), TIMEOUT_MS));
  const served = fetch(request).then(
    (response) => (isGood(response) ? response : kept),
    () => kept,
  );
  return Promise.race([served, late]);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(takeOver()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/');
  if (request.method !== 'GET') return;
  if (address.startsWith(`${scope}assets/`)) event.respondWith(answerAsset(request, address));
  else if (FILES.includes(address)) event.respondWith(answerOtherFile(request, address));
  if (request.mode === 'navigate') event.waitUntil(dropUnusedBuilds());
});
