import { BEFORE_FIRST_STEP } from '../../formats/link/view';
import type { lesson } from '../../messages/en/lesson';
import { EXAMPLES } from '../../network/examples';
import type { View } from '../../state/view/view';

interface LessonPage {
  /** The key of its title and sentences in `messages/en/lesson.ts`. */
  readonly name: keyof (typeof lesson)['pages'];
  readonly text: string;
  readonly view: Partial<View>;
  /** A clicker goes from the view's step to this one before it turns the page. */
  readonly lastStep?: number;
}

const TO_TRY = '5 3\n2 3 5\n4 7 2 3 6\n1 2\n2 3\n2 4\n4 5\n';
const TWO_HUBS = '8 3\n1 2 3\n1 1 1 1 1 1 1 1\n1 4\n2 4\n3 4\n4 5\n5 6\n5 7\n5 8\n';
const TO_SOLVE = '5 3\n1 2 3\n3 5 4 1 6\n1 2\n2 3\n2 4\n4 5\n';

/** `How it works`. Each page is a network and a view, just as a link is. */
export const LESSON: LessonPage[] = [
  { name: 'rule', text: TO_TRY, view: { tool: 'try' } },
  { name: 'twoBeers', text: TWO_HUBS, view: { tool: 'heuristics', heuristic: 'alternating' } },
  {
    name: 'largestFirst',
    text: EXAMPLES.greedyTrap(),
    view: { tool: 'heuristics', heuristic: 'greedySteps', step: BEFORE_FIRST_STEP },
    lastStep: 0,
  },
  { name: 'bestTwo', text: TO_SOLVE, view: { tool: 'player', step: 0 }, lastStep: 4 },
  { name: 'wayBack', text: TO_SOLVE, view: { tool: 'player', step: 5 }, lastStep: 9 },
  { name: 'manyBeers', text: EXAMPLES.fourBeers(), view: { tool: undefined } },
];
