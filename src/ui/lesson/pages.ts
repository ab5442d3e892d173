import { BEFORE_FIRST_STEP } from '../../formats/link/view';
import type { lesson } from '../../messages/en/lesson';
import { EXAMPLES } from '../../network/examples';
import type { View } from '../../state/view/view';

export interface LessonPage {
  /** The key of its title and sentences in `messages/en/lesson.ts`. */
  readonly name: keyof (typeof lesson)['pages'];
  readonly text: string;
  readonly view: Partial<View>;
}

const TO_TRY = '5 3\n2 3 5\n4 7 2 3 6\n1 2\n2 3\n2 4\n4 5\n';
const TO_SOLVE = '5 3\n1 2 3\n3 5 4 1 6\n1 2\n2 3\n2 4\n4 5\n';

/** `How it works`. Each page is a network and a view, just as a link is. */
export const LESSON: LessonPage[] = [
  { name: 'rule', text: TO_TRY, view: { tool: 'try' } },
  { name: 'twoBeers', text: EXAMPLES.second(), view: { tool: 'heuristics', heuristic: 'alternating' } },
  {
    name: 'largestFirst',
    text: EXAMPLES.greedyTrap(),
    view: { tool: 'heuristics', heuristic: 'greedySteps', step: BEFORE_FIRST_STEP },
  },
  { name: 'bestTwo', text: TO_SOLVE, view: { tool: 'player', step: 0 } },
  { name: 'wayBack', text: TO_SOLVE, view: { tool: 'player', step: 5 } },
  { name: 'manyBeers', text: EXAMPLES.fourBeers(), view: { tool: undefined } },
];
