import { HEURISTICS, TOOL_CODES } from '../../formats/link/view';
import type { SmallStorage } from '../surroundings';
import type { View } from '../view/view';
import { type Summary, stampOf } from './records';

const KEYS = {
  id: 'record',
  stamp: 'stamp',
  isAhead: 'ahead',
  step: 'step',
  isPresenting: 'presenting',
  tool: 'tool',
  heuristic: 'heuristic',
};
const WELCOME = 'welcome';

/** What a tab remembers through a reload: which document it was showing, and the tool that was open. */
export interface Bookmark {
  setAutosave(id: string, stamp: string | undefined): void;
  /** The tab shows the example of a first visit, which has no autosave. */
  setWelcome(): void;
  /** Whether the closing page's autosave is at least as new as the link in its address bar. */
  setAhead(isAhead: boolean): void;
  setTool(view: View): void;
  /** What the page before this one left. */
  read(): Left;
}

export interface Left {
  readonly isWelcome: boolean;
  readonly hasAutosave: boolean;
  /** The tab's autosave; `isAsLeft` unless another tab has written to it since. */
  find(recent: Summary[]): { line: Summary; isAsLeft: boolean } | undefined;
  readonly isAhead: boolean;
  /** The player's step, or another tool if it was being presented. */
  readonly tool?: Pick<View, 'tool' | 'step' | 'heuristic' | 'isPresenting'>;
}

export function createBookmark(tab: SmallStorage): Bookmark {
  const setAutosave: Bookmark['setAutosave'] = (id, stamp) => {
    tab.set(KEYS.id, id);
    tab.set(KEYS.stamp, stamp);
    tab.set(KEYS.isAhead, undefined);
  };
  return {
    setAutosave,
    setWelcome: () => setAutosave(WELCOME, undefined),
    setAhead: (isAhead) => void tab.set(KEYS.isAhead, isAhead ? 'yes' : undefined),
    setTool({ tool, step, heuristic, isPresenting }) {
      tab.set(KEYS.step, tool === 'player' || isPresenting ? String(step) : undefined);
      tab.set(KEYS.tool, tool);
      tab.set(KEYS.heuristic, heuristic);
      tab.set(KEYS.isPresenting, isPresenting ? 'yes' : undefined);
    },
    read() {
      const [id, stamp, ahead, step, presenting] = [
        KEYS.id,
        KEYS.stamp,
        KEYS.isAhead,
        KEYS.step,
        KEYS.isPresenting,
      ].map((key) => tab.get(key));
      return {
        isWelcome: id === WELCOME,
        hasAutosave: id !== undefined && id !== WELCOME,
        isAhead: ahead !== undefined,
        tool: /^\d+$/.test(step ?? '')
          ? {
              tool: TOOL_CODES.find((tool) => tool === tab.get(KEYS.tool)) ?? 'player',
              heuristic: HEURISTICS.find((name) => name === tab.get(KEYS.heuristic)),
              step: Number(step),
              isPresenting: presenting !== undefined,
            }
          : undefined,
        find(recent) {
          const stamped = recent.find((line) => stampOf(line) === (stamp ?? id));
          const line = stamped ?? recent.find((listed) => listed.id === id);
          return line && { line, isAsLeft: line === stamped };
        },
      };
    },
  };
}
