// The entry of bierfluss.html, which holds the whole product. From a file, only a classic worker from a blob may start.
import { OPENS_NAME } from '../formats/webPage';
import InlineWorker from '../worker/worker?worker&inline';
import { startPage } from './start';

// The page's own source, for `Save as a web page`. It is read before anything is added to the document.
const source = `<!doctype html>\n${document.documentElement.outerHTML}`;
startPage({
  createWorker: () => new InlineWorker(),
  sharesLocks: false,
  opens: document.querySelector<HTMLMetaElement>(`meta[name=${OPENS_NAME}]`)?.content,
  loadEmptyWebPage: async () => source,
});
