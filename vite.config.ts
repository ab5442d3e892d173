import react from '@vitejs/plugin-react';
import { type Plugin, defineConfig } from 'vitest/config';

/**
 * Links and workbooks both use fflate, and a bundler never divides a module between chunks. So the workbook's reader
 * gets a copy of its own, which keeps the code for zip files out of the worker's first script.
 */
const fflateForWorkbooks: Plugin = {
  name: 'fflate-for-workbooks',
  enforce: 'pre',
  async resolveId(source, importer) {
    if (source !== 'fflate' || !/workbook\.ts$|read-excel-file/.test(importer ?? '')) return undefined;
    return `${(await this.resolve(source, importer))?.id}?workbook`;
  },
};

// The static site and, as a server build, the command. Both bundle their libraries. .config/build.js runs them.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react()],
  worker: { format: 'es', plugins: () => [fflateForWorkbooks] },
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        target: 'node20',
        copyPublicDir: false,
        license: { fileName: 'licenses.md' },
        rolldownOptions: { input: 'src/cli/bierfluss.ts' },
      }
    : {
        outDir: 'dist/site',
        // The first with popovers. The guide names them.
        target: ['chrome114', 'edge114', 'firefox125', 'safari17', 'ios17'],
        modulePreload: { polyfill: false },
        assetsInlineLimit: 0,
        // A style sheet that failed to load on demand could not be asked for again.
        cssCodeSplit: false,
      },
  test: {
    testTimeout: 120_000,
    maxWorkers: '100%',
    projects: [
      // Processes, since starting a program takes longer the more memory its parent has.
      { extends: true, test: { name: 'cli', include: ['test/cli/*.test.ts'], pool: 'forks' } },
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ['test/cli/**'],
          pool: 'threads',
          // Loading and warming up the modules anew for each file takes longer than most files' tests.
          isolate: false,
          unstubGlobals: true,
          setupFiles: 'test/support/setup.ts',
        },
      },
    ],
  },
}));
