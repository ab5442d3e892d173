// Fake surroundings for workspaces. Whatever is asynchronous in a browser waits here in one scheduler, so a test
// decides the order. Values are cloned and transferred as the real ones are.
import { en } from '../../src/messages/en';
import { moneyText } from '../../src/network/amounts';
import { current } from '../../src/state/state';
import { createWorkspace } from '../../src/state/workspace';
import { createHandler } from '../../src/worker/handler';
import { createLateJobs } from '../../src/worker/lateJobs';

/** Timers this long are time-outs. They run only when a test lets that much time pass. */
const TIME_OUT_MS = 3000;
const flush = () => new Promise((resolve) => setImmediate(resolve));

/** The part of fast-check's scheduler that a world uses: in order, passing over what is held back. */
class InOrder {
  tasks = [];
  held = () => false;
  schedule = (_, label) => new Promise((release) => this.tasks.push({ label, release }));
  count = () => this.tasks.filter(({ label }) => !this.held(label)).length;
  waitNext = async () =>
    this.tasks
      .splice(
        this.tasks.findIndex(({ label }) => !this.held(label)),
        1,
      )[0]
      .release();
}

export function smallStorage(entries = new Map()) {
  const storage = {
    entries,
    isFull: false,
    get: (key) => entries.get(key),
    set(key, value) {
      if (value === undefined) entries.delete(key);
      else if (storage.isFull) return false;
      else entries.set(key, value);
      return true;
    },
    keysStarting: (start) => [...entries.keys()].filter((key) => key.startsWith(start)),
  };
  return storage;
}

export function totalIn({ state }) {
  const result = current(state, 'result');
  return result && moneyText(result.solution.total);
}

export const warningIn = ({ state }) => state.warning?.(en);

/** One browser profile. */
export class World {
  records = new Map();
  /** 'working', 'failing' or 'silent'. */
  database = 'working';
  shared = smallStorage();
  claims = new Set();
  /** Given a request, may say what the worker does in its place: 'die' or 'hang'. */
  sabotage = () => undefined;
  workersLoad = true;
  time = 1_800_000_000_000;
  timeOuts = new Set();

  constructor(scheduler = new InOrder()) {
    this.scheduler = scheduler;
    this.inTurn = this.queue();
  }

  later = (label, run) => void this.scheduler.schedule(Promise.resolve(), label).then(run);

  /** Like `later`, for things that keep their order among themselves. */
  queue() {
    const waiting = [];
    return (label, run) => {
      waiting.push(run);
      this.later(label, () => waiting.shift()());
    };
  }

  /** Holds back what has a label that matches; with no pattern, nothing. */
  hold(pattern?) {
    this.scheduler.held = (label) => pattern?.test(label);
  }

  async deliver(count) {
    await flush();
    for (; count > 0 && this.scheduler.count() > 0; count--) {
      await this.scheduler.waitNext(1);
      await flush();
    }
  }

  settle = () => this.deliver(Infinity);

  awaited = (promise) => this.settle().then(() => promise);

  async runTimeOuts() {
    await flush();
    for (const timeOut of [...this.timeOuts]) if (this.timeOuts.delete(timeOut)) timeOut();
    await flush();
  }

  /** A new tab, or with `session` an old one reloaded. */
  openTab(hash = '', session?) {
    return new Tab(this, hash, session ?? smallStorage(), session !== undefined);
  }

  async settledTab(hash?) {
    const tab = this.openTab(hash);
    await this.settle();
    return tab;
  }

  file(text, name = 'river.txt') {
    const bytes = new TextEncoder().encode(text);
    const arrayBuffer = () =>
      new Promise((resolve) => this.later('file', () => resolve(bytes.slice().buffer)));
    return { name, size: bytes.length, arrayBuffer };
  }
}

class Tab {
  isOpen = true;
  listeners = { hash: new Set(), hide: new Set(), leave: new Set() };
  requests = [];

  constructor(world, hash, session, wasReloaded, saveId?) {
    Object.assign(this, { world, hash, session, wasReloaded, saveId });
    const surroundings = {
      workers: (listeners) => this.startWorker(listeners),
      storage: this.storage(),
      address: this.address(),
      clock: this.clock(),
    };
    this.workspace = createWorkspace(surroundings);
    Object.assign(this, this.workspace.actions);
  }

  get state() {
    return this.workspace.store.getState();
  }

  get draft() {
    return this.state.history.present;
  }

  /** Lets all that is due happen. An argument is only there to be evaluated first. */
  settled = () => this.world.settle().then(() => this);
  paste = (text) => this.changeText({ text, entry: 'pasted', replacesAll: true });
  type = (text) => this.changeText({ text, entry: 'typed', replacesAll: false });
  tell = (event) => [...this.listeners[event]].map((listener) => listener());

  goTo(hash, saveId?) {
    this.previous = [this.hash, this.saveId];
    Object.assign(this, { hash, saveId });
    this.later('hashchange', () => this.tell('hash'));
  }

  /** Back, and on the next call Forward. */
  goBack = () => this.previous && this.goTo(...this.previous);

  /** Ends the page with no word to it. */
  crash() {
    this.isOpen = false;
    this.workspace.dispose();
    for (const claim of this.world.claims) if (claim.tab === this) this.world.claims.delete(claim);
  }

  /** Says whether the page let the user go without asking. */
  close() {
    const mayLeave = this.tell('leave').every(Boolean);
    this.crash();
    return mayLeave;
  }

  /** Leaves the site, and comes back by a link. */
  navigate(hash, saveId?) {
    this.close();
    return new Tab(this.world, hash, this.session, false, saveId);
  }

  reload() {
    this.close();
    return this.world.openTab(this.hash, this.session);
  }

  later = (label, run) => this.world.later(label, () => this.isOpen && run());

  startWorker({ onReply, onDeath }) {
    const { world } = this;
    const inTurn = world.queue();
    let isAlive = true;
    const soon = (label, run) => inTurn(label, () => isAlive && this.isOpen && run());
    const handle = createHandler(
      (reply, transfer) => isAlive && this.isOpen && onReply(structuredClone(reply, { transfer })),
      async () => createLateJobs(),
    );
    soon('load', () => (world.workersLoad ? onReply({ kind: 'ready' }) : onDeath()));
    return {
      terminate: () => (isAlive = false),
      post: (request) => {
        const copy = structuredClone(request);
        this.requests.push(request.name);
        soon(`job ${request.name}`, () => {
          const fate = world.sabotage(copy);
          if (fate === 'die') onDeath();
          else if (/^(rehearse|preload)/.test(copy.name)) onReply({ kind: 'done' });
          else if (fate !== 'hang') handle(copy);
        });
      },
    };
  }

  storage() {
    const { world } = this;
    // A transaction that has begun runs even if its tab closes. Its answer comes some time later.
    const transaction = (label, work) =>
      new Promise((resolve, reject) =>
        world.inTurn(label, () => {
          if (world.database === 'failing') this.later('database', () => reject(new Error('Full')));
          if (world.database !== 'working') return;
          const value = work();
          this.later('database answer', () => resolve(value));
        }),
      );
    const read = (key) => structuredClone(world.records.get(key));
    const update = (key, change) => {
      if (!this.isOpen) return;
      for (const [changed, value] of change(read(key))) {
        if (value === undefined) world.records.delete(changed);
        else world.records.set(changed, structuredClone(value));
      }
    };
    return {
      shared: world.shared,
      tab: this.session,
      database: {
        read: (key) => transaction('database read', () => read(key)),
        update: (key, change) => transaction('database write', () => update(key, change)),
      },
      claim: (id, until) => {
        const claim = { id, tab: this };
        world.claims.add(claim);
        until.addEventListener('abort', () => world.claims.delete(claim));
        return new Promise((resolve) => this.later('claim', resolve));
      },
      claimedElsewhere: () =>
        new Promise((resolve) =>
          this.later('claims', () =>
            resolve(new Set([...world.claims].filter(({ tab }) => tab !== this).map(({ id }) => id))),
          ),
        ),
    };
  }

  address() {
    const on = (event) => (listener, until) => {
      this.listeners[event].add(listener);
      until.addEventListener('abort', () => this.listeners[event].delete(listener));
    };
    return {
      page: 'https://example.org/',
      wasReloaded: this.wasReloaded,
      readHash: () => this.hash,
      readSaveId: () => this.saveId,
      writeHash: (hash, saveId) => Object.assign(this, { hash, saveId }),
      onHashChange: on('hash'),
      onHide: on('hide'),
      onLeave: on('leave'),
    };
  }

  clock() {
    const { world } = this;
    const after = (milliseconds, run) => {
      let isDue = true;
      const fire = () => isDue && this.isOpen && run();
      if (milliseconds >= TIME_OUT_MS) world.timeOuts.add(fire);
      else world.later(`timer ${milliseconds}`, fire);
      return () => {
        isDue = false;
        world.timeOuts.delete(fire);
      };
    };
    return { now: () => (world.time += 1), after, afterPause: after };
  }
}

/** A tab of a new world, with this text pasted and solved. */
export function tabWith(text) {
  const tab = new World().openTab();
  return tab.settled(tab.paste(text));
}
