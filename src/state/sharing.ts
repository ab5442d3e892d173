import { LINK_LIMITS, withViewPrefix, writeTextHash } from '../formats/link/hash';
import type { DecimalMark } from '../formats/decimals';
import { writeAnswer } from '../formats/judge/write';
import { type TextFile, writeTextFile } from '../formats/textFile';
import { type WorkspaceContext, until } from './context';
import type { Deriving } from './derived/deriving';
import type { Result } from './derived/result';
import { type Draft, hasCurrentNetwork } from './document/draft';
import { type Stage, current, hasFailed, latest, layoutOf, stageOf } from './state';
import { exerciseOf, linkedViewOf } from './view/linking';

export interface Link {
  readonly url: string;
  readonly hash: string;
  /** The most generous of the limits on length that the link exceeds. */
  readonly tooLongFor?: 'firefox' | 'slack' | 'discord';
}

export interface Output {
  readonly text: string;
  readonly keepsPins: boolean;
}

/**
 * Makes what the user copies or saves. Each action waits for the work under way, so it never gives an earlier version
 * of the document. It gives undefined if there is nothing to export or a worker fails.
 */
export interface Sharing {
  /** The judge's two lines. Neither they nor the plan's table are given while a tool withholds the optimum. */
  exportOutput(): Promise<Output | undefined>;
  /** The link includes the view. Faulty text is linked as it stands, so that its reader sees the same fault. */
  exportLink(isExercise?: boolean): Promise<Link | undefined>;
  /** Faulty text is saved as it stands, since the last good network is not what the user sees. */
  exportFile(): Promise<{ kind: 'network' | 'text'; content: string } | undefined>;
  /** The user's own text, once all hand edits have been written into it. */
  exportText(): Promise<TextFile | undefined>;
  exportPlanTable(mark: DecimalMark): Promise<string | undefined>;
}

export function createSharing(context: WorkspaceContext, deriving: Deriving): Sharing {
  const { get, queues, address } = context;
  const untilPast = (...stages: Stage[]): Promise<void> =>
    until(context, (state) => !stages.some((stage) => stage === stageOf(state)));
  const failed = (): undefined => undefined;

  async function draftOnceRead(): Promise<Draft> {
    await untilPast('opening', 'reading');
    return get().history.present;
  }

  async function currentHash(isExercise: boolean): Promise<string | undefined> {
    for (;;) {
      const draft = await draftOnceRead();
      if (!hasCurrentNetwork(draft))
        return isExercise ? undefined : draft.input && writeTextHash(draft.input.text);
      await deriving.obtain('link');
      const hash = current(get(), 'link');
      if (hasFailed(get(), 'link')) return undefined;
      // The document changed while its link was being written.
      if (!hash) continue;
      const view = isExercise ? exerciseOf(linkedViewOf(get())) : linkedViewOf(get());
      return view
        ? queues.side.run('writeViewPrefix', view).then((prefix) => withViewPrefix(hash, prefix), failed)
        : hash;
    }
  }

  async function currentResult(): Promise<Result | undefined> {
    await untilPast('opening', 'reading', 'solving');
    return latest(get(), 'shown')?.withholds ? undefined : current(get(), 'result');
  }

  return {
    async exportOutput() {
      const result = await currentResult();
      return (
        result && { text: writeAnswer(result.solution), keepsPins: result.solution.pinCost !== undefined }
      );
    },
    async exportLink(isExercise = false) {
      const hash = await currentHash(isExercise);
      if (!hash) return undefined;
      const url = address.page + hash;
      const places = ['firefox', 'slack', 'discord'] as const;
      return { url, hash, tooLongFor: places.find((place) => url.length > LINK_LIMITS[place]) };
    },
    async exportFile() {
      const draft = await draftOnceRead();
      if (!hasCurrentNetwork(draft)) return draft.input && { kind: 'text', content: draft.input.text };
      const stored = { network: draft.network, layout: layoutOf(get()) };
      return queues.side
        .run('writeSavedFile', stored)
        .then((content) => ({ kind: 'network', content }), failed);
    },
    async exportText() {
      await until(context, ({ history, isHalted }) => isHalted || !history.present.input?.edits);
      const { input, report, title } = await draftOnceRead();
      return input && !input.edits ? writeTextFile(input.text, report, title) : undefined;
    },
    async exportPlanTable(mark) {
      const result = await currentResult();
      if (!result) return undefined;
      return queues.side
        .run('writePlanTable', { network: result.network, plan: result.solution.plan, mark })
        .catch(failed);
    },
  };
}
