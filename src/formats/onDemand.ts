export class LoadFailure extends Error {}

/**
 * Imports code that is loaded on demand. Chromium remembers a failed import until the next reload, but names its address,
 * so the same file is then asked for under another. That works only for a chunk that imports no other late one.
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
