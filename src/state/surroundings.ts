import type { Clock } from '../worker/clock';
import type { StartWorker } from '../worker/protocol';

/** All that a workspace touches outside itself. `browser/` has the real ones, and the tests pass fakes. */
export interface Surroundings {
  readonly workers: StartWorker;
  readonly storage: Storage;
  readonly address: Address;
  readonly clock: Clock;
}

/** Web Storage that never throws: when it is blocked it reads as empty, and a write that fails gives false. */
export interface SmallStorage {
  get(key: string): string | undefined;
  /** Undefined removes the key. Says whether it worked. */
  set(key: string, value: string | undefined): boolean;
  keysStarting(start: string): string[];
}

/** IndexedDB. Its promises may fail, or never settle. */
export interface Database {
  read(key: string): Promise<unknown>;
  /** Reads one key and writes what `change` makes of it, in one transaction. Undefined removes a key. */
  update(key: string, change: (value: unknown) => Map<string, unknown>): Promise<void>;
}

export interface Storage {
  readonly database: Database;
  /** localStorage, which all tabs share. */
  readonly shared: SmallStorage;
  /** sessionStorage, which is this tab's own and lasts through a reload. */
  readonly tab: SmallStorage;
  /** Tells other tabs that this one is using an autosave, until the signal aborts or the tab ends in any way. */
  claim(id: string, until: AbortSignal): Promise<void>;
  /** The ids of the autosaves that other tabs claim. */
  claimedElsewhere(): Promise<Set<string>>;
}

/** The address bar, and the user's leaving the page. Listeners stay until the signal aborts. */
export interface Address {
  /** The page's address without the hash. */
  readonly page: string;
  readonly wasReloaded: boolean;
  /** Asks the command that serves this page. It rejects if the command refuses, or has ended. */
  askCommand(route: string, token: string, body: string, signal?: AbortSignal): Promise<unknown>;
  readHash(): string;
  /** Adds no Back step. The document's `saveId` stays with this entry of the browser's history, out of sight. */
  writeHash(hash: string, saveId: string): void;
  /** The id that was written with the hash. A link that the user has entered or followed has none. */
  readSaveId(): string | undefined;
  /** The listener is also called for Back and Forward between equal hashes, and may be called twice. */
  onHashChange(listener: () => void, until: AbortSignal): void;
  onHide(listener: () => void, until: AbortSignal): void;
  /** The listener must finish at once. If it returns false, the user is asked whether to stay. */
  onLeave(listener: () => boolean, until: AbortSignal): void;
}
