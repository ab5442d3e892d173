import { LINK_LIMITS, withViewPrefix, writeTextHash } from '../formats/link/hash';
import type { DecimalMark } from '../formats/decimals';
import { writeAnswer } from '../formats/judge/write';
import { type TextFile, writeTextFile } from '../formats/textFile';
import { type Core, until } from './core';
import type { Deriving } from './derived/deriving';
import type { Result } from './derived/result';
import { type Draft, hasCurrentNetwork } from './document/draft';
import { type Stage, current, hasFailed, latest, layoutOf, stageOf } from './state';
import { linkedViewOf } from './view/linking';

export interface Link {
  readonly url: string;
  readonly hash: string;
  /** The first place, from the roomiest down, that the link is too long for. */
  readonly tooLongFor?: 'firefox' | 'slack' | 'discord';
}

export interface Output {
  readonly text: string;
  readonly keepsPins: boolean;
}

/**
 * What leaves the page. Each waits for the work that is under way, so it is never of an earlier document,
 * and gives undefined if there is nothing to give or a worker fails.
 */
export interface Sharing {
  /** The judge's two lines. Like the table, they are not given while the optimum is withheld. */
  exportOutput(): Promise<Output | undefined>;
  /** It carries the view. Faulty text is linked as it stands, so that a teacher sees the same fault. */
  exportLink(): Promise<Link | undefined>;
  /** Faulty text is saved as it stands, since the last good network is not what the user sees. */
  exportFile(): Promise<{ kind: 'network' | 'text'; content: string } | undefined>;
  /** With all hand edits written into it. */
  exportText(): Promise<TextFile | undefined>;
  exportPlanTable(mark: DecimalMark): Promise<string | undefined>;
}

export function createSharing(core: Core, deriving: Deriving): Sharing {
  const { get, lanes, address } = core;
  const past = (...stages: Stage[]): Promise<void> =>
    until(core, (state) => !stages.some((stage) => stage === stageOf(state)));
  const failed = (): undefined => undefined;

  async function readDraft(): Promise<Draft> {
    await past('opening', 'reading');
    return get().history.present;
  }

  async function presentHash(): Promise<string | undefined> {
    for (;;) {
      const draft = await readDraft();
      if (!hasCurrentNetwork(draft)) return draft.input && writeTextHash(draft.input.text);
      await deriving.obtain('link');
      const hash = current(get(), 'link');
      if (hasFailed(get(), 'link')) return undefined;
      if (!hash) continue;
      const view = linkedViewOf(get());
      return view
        ? lanes.side.run('writeViewPrefix', view).then((prefix) => withViewPrefix(hash, prefix), failed)
        : hash;
    }
  }

  async function presentResult(): Promise<Result | undefined> {
    await past('opening', 'reading', 'solving');
    return latest(get(), 'shown')?.withholds ? undefined : current(get(), 'result');
  }

  return {
    async exportOutput() {
      const result = await presentResult();
      return (
        result && { text: writeAnswer(result.solution), keepsPins: result.solution.pinCost !== undefined }
      );
    },
    async exportLink() {
      const hash = await presentHash();
      if (!hash) return undefined;
      const url = address.page + hash;
      const places = ['firefox', 'slack', 'discord'] as const;
      return { url, hash, tooLongFor: places.find((place) => url.length > LINK_LIMITS[place]) };
    },
    async exportFile() {
      const draft = await readDraft();
      if (!hasCurrentNetwork(draft)) return draft.input && { kind: 'text', content: draft.input.text };
      const stored = { network: draft.network, layout: layoutOf(get()) };
      return lanes.side
        .run('writeSavedFile', stored)
        .then((content) => ({ kind: 'network', content }), failed);
    },
    async exportText() {
      await until(core, ({ history, isHalted }) => isHalted || !history.present.input?.edits);
      const { input, report, title } = await readDraft();
      return input && !input.edits ? writeTextFile(input.text, report, title) : undefined;
    },
    async exportPlanTable(mark) {
      const result = await presentResult();
      if (!result) return undefined;
      return lanes.side
        .run('writePlanTable', { network: result.network, plan: result.solution.plan, mark })
        .catch(failed);
    },
  };
}
