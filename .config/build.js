// Builds the site with its single file and its service worker, and the command. `--out DIR` builds the site alone, there;
// `--unminified` leaves its scripts readable.
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

const { out, unminified } = parseArgs({
  options: { out: { type: 'string' }, unminified: { type: 'boolean' } },
}).values;
const outDir = out ?? 'dist/site';
const common = { logLevel: 'warn' };
const beside = { outDir, emptyOutDir: false, copyPublicDir: false };
const hashOf = (content) => createHash('sha256').update(content).digest('base64');

const NO_NETWORK =
  "default-src 'none'; script-src 'unsafe-inline'; worker-src blob: data:; style-src 'unsafe-inline'; img-src data:; font-src data:";

/** Turns the site's page into one that needs no other file. It takes the libraries' licences with it. */
const asOneFile = {
  name: 'as-one-file',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) =>
      html
        .replace(/ *<link rel="(manifest|apple-touch-icon)".*\n/g, '')
        .replace(/<div class="as-file">[^]*?<\/div>/, '')
        .replace('/icon.svg', `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`)
        .replace('main.ts', 'mainOfFile.ts')
        .replace(
          '<title>',
          `<meta http-equiv="Content-Security-Policy" content="${NO_NETWORK}">\n<meta name="bierfluss-opens" content="">\n<title>`,
        )
        .replace(
          '</body>',
          () =>
            `<!--\n${readFileSync(join(outDir, 'licenses.md'), 'utf8').replace(/--+!?>|<!--/g, '')}-->\n</body>`,
        ),
  },
};

/** Vite lists the licences of one bundle, and the worker is a bundle apart. So the two are bundled once more, together. */
async function writeLicences() {
  const input = ['index.html', 'src/worker/worker.ts'];
  const { output } = await build({
    ...common,
    build: { write: false, minify: false, license: { fileName: 'licenses.md' }, rolldownOptions: { input } },
  });
  const libraries = output.find(({ fileName }) => fileName === 'licenses.md').source;
  const font = readFileSync('node_modules/@fontsource/fraunces/LICENSE', 'utf8');
  writeFileSync(join(outDir, 'licenses.md'), `${libraries}\n## Fraunces (OFL-1.1)\n\n${font}`);
}

async function buildSite() {
  const { output } = await build({ ...common, build: { outDir, emptyOutDir: true, minify: !unminified } });
  const entry = output.find((chunk) => chunk.isEntry).fileName;
  await writeLicences();
  await build({
    ...common,
    plugins: [asOneFile, viteSingleFile({ outputFileName: 'bierfluss.html' })],
    worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false } } },
    build: { ...beside, modulePreload: false },
  });

  const names = readdirSync(outDir, { recursive: true }).filter((name) =>
    statSync(join(outDir, name)).isFile(),
  );
  const files = Object.fromEntries(
    names.sort().map((name) => [name.replaceAll(sep, '/'), hashOf(readFileSync(join(outDir, name)))]),
  );
  await build({
    ...common,
    define: { BUILD: JSON.stringify({ files, entry, version: hashOf(JSON.stringify(files)) }) },
    build: {
      ...beside,
      rolldownOptions: {
        input: 'src/offline/serviceWorker.ts',
        output: { format: 'iife', entryFileNames: 'offline.js' },
      },
    },
  });
}

await buildSite();
if (!out) await build({ ...common, build: { ssr: true } });
