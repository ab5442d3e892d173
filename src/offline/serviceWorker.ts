import { type Takeover, BUILD_LOCK } from './builds';

// Each build has a cache of its own, filled completely before it is used. Scripts have their content's hash in
// their names, so a page only ever gets those of its own build: from any cache, which is kept for as long as a
// page of that build is open. The page itself comes from the server while there is one, so a new version, or
// another program on the same port, shows at the next load.

/** Filled in by the build: each file with its hash, and one hash of them all. */
declare const BUILD: { readonly files: Record<string, string>; readonly version: string };

/** The little that is used of a service worker's types, which clash with the page's. */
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
const PATIENCE_MS = 3000;
const LOOSELY = { ignoreSearch: true, ignoreVary: true };
const addressOf = (file: string): string => new URL(file === 'index.html' ? './' : file, scope).href;
const FILES = Object.keys(BUILD.files).map(addressOf);

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  // The hashes refuse a file of another build, as during a deployment. Some hosts rewrite pages, so those go unchecked.
  const requests = Object.entries(BUILD.files).map(
    ([file, hash]) =>
      new Request(addressOf(file), { cache: 'no-cache', integrity: file.endsWith('.html') ? '' : hash }),
  );
  await cache.addAll(requests);
  const page = await (await cache.match(scope, LOOSELY))?.text();
  const isOfThisBuild = Object.keys(BUILD.files).some((file) => file.endsWith('.js') && page?.includes(file));
  if (!isOfThisBuild) throw new Error('The page belongs to another build.');
  await self.skipWaiting();
}

async function takeOver(): Promise<void> {
  await self.clients.claim();
  for (const client of await self.clients.matchAll()) client.postMessage({ files: FILES });
}

/** The newest cache may be one that is still being filled, so only those from before this one go. */
async function dropUnusedBuilds(): Promise<void> {
  const { held = [] } = await navigator.locks.query();
  const entries = held.flatMap(({ name }) =>
    name?.startsWith(BUILD_LOCK) ? [name.slice(BUILD_LOCK.length)] : [],
  );
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  for (const cacheName of names.slice(0, Math.max(0, names.indexOf(CACHE)))) {
    const found = await Promise.all(entries.map((entry) => caches.match(entry, { ...LOOSELY, cacheName })));
    if (!found.some(Boolean)) await caches.delete(cacheName);
  }
}

async function fromCacheFirst(request: Request): Promise<Response> {
  return (await caches.match(request, LOOSELY)) ?? fetch(request);
}

async function fromServerFirst(request: Request, address: string): Promise<Response> {
  const kept = await caches.match(address, { ...LOOSELY, cacheName: CACHE });
  if (!kept) return fetch(request);
  const late = new Promise<Response>((resolve) => setTimeout(() => resolve(kept), PATIENCE_MS));
  const served = fetch(request).then(
    (response) => (response.status >= 500 ? kept : response),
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
  if (address.startsWith(`${scope}assets/`)) event.respondWith(fromCacheFirst(request));
  else if (FILES.includes(address)) event.respondWith(fromServerFirst(request, address));
  if (request.mode === 'navigate') event.waitUntil(dropUnusedBuilds());
});
