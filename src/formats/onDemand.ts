export class LoadFailure extends Error {}

/**
 * Imports code on demand. Chromium remembers a failed import until the next reload, so the import is retried at the
 * address in the error, with a query added. That works only for a chunk that imports no other on-demand chunk.
 */
export async function importAgainIfNeeded<Module>(load: () => Promise<Module>): Promise<Module> {
  try {
    return await load().catch((error: unknown) => {
      const [address] = /https?:\/\/\S+\.js/.exec(String(error)) ?? [];
      if (!address?.startsWith(new URL(/* @vite-ignore */ './', import.meta.url).href)) throw error;
      return import(/* @vite-ignore */ `${address}?again=${Date.now()}`) as Promise<Module>;
    });
  } catch (cause) {
    throw new LoadFailure('A script could not be loaded.', { cause });
  }
}
