import { Presentation, X } from 'lucide-react';
import { type JSX, useEffect, useEffectEvent, useState } from 'react';
import { lesson as cs } from '../../messages/cs/lesson';
import { lesson as en } from '../../messages/en/lesson';
import { hasSteps, stepIndex } from '../../state/view/playing';
import { Button } from '../common/Button';
import { Stepper } from '../common/Stepper';
import { type Page, useAppState, useMessages, usePage, useWordsFrom } from '../page';
import { createPanels } from '../panels';
import { LESSON } from './pages';

// The lesson runs in a workspace of its own, which stores nothing. So the user's network, history and address stay as
// they are, and the lesson needs no rules of its own: it is an embedded page with a text above it.

const CLICKER_KEYS: Record<string, 1 | -1 | undefined> = { PageDown: 1, PageUp: -1 };
const PRESENTERS_KEYS: typeof CLICKER_KEYS = { ...CLICKER_KEYS, ArrowRight: 1, ArrowLeft: -1 };

export function openLesson(own: Page): void {
  if (own.lesson.getState()) return;
  const sandbox = own.createSandbox();
  const close = (): void => {
    stopFollowing();
    own.lesson.setState(undefined, true);
    sandbox.dispose();
    requestAnimationFrame(() => document.getElementById('open-lesson')?.focus());
  };
  // A link that the user follows meanwhile opens in their own workspace, which they then want to see.
  const stopFollowing = own.store.subscribe((now, before) => now.opening && !before.opening && close());
  const lesson = {
    ...own,
    ...sandbox,
    panels: createPanels(),
    isEmbedded: true,
    Banner: () => <Lesson onClose={close} />,
  };
  showPage(lesson, 0);
  own.lesson.setState(lesson, true);
}

function showPage({ actions, store }: Page, index: number, isAtEnd = false): void {
  const { text, view, lastStep } = LESSON[index];
  const end = isAtEnd && lastStep !== undefined && { step: lastStep };
  actions.openText(text, { ...view, ...end, isPresenting: store.getState().view.isPresenting });
}

function Lesson({ onClose }: { onClose(): void }): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const words = useWordsFrom({ en, cs });
  const isPresenting = useAppState((state) => state.view.isPresenting);
  const [index, setIndex] = useState(0);
  const turn = (by: 1 | -1, isAtEnd = false): void => {
    if (!LESSON[index + by]) return;
    setIndex(index + by);
    showPage(page, index + by, isAtEnd);
  };

  // A clicker goes through the page's steps, and turns the page at their end.
  const handleKey = useEffectEvent((event: KeyboardEvent): void => {
    const by = (isPresenting ? PRESENTERS_KEYS : CLICKER_KEYS)[event.key];
    if (!by) return;
    const state = page.store.getState();
    const { view, lastStep = -Infinity } = LESSON[index];
    const step = stepIndex(state) + by;
    if (hasSteps(state.view) && step >= (view.step ?? 0) && step <= lastStep) return;
    event.preventDefault();
    event.stopPropagation();
    turn(by, by < 0);
  });
  useEffect(() => {
    addEventListener('keydown', handleKey, true);
    return () => removeEventListener('keydown', handleKey, true);
  }, []);

  const { title, text } = words.pages[LESSON[index].name];
  return (
    <section className="lesson" aria-label={m.howItWorks}>
      <h2>{title}</h2>
      <div className="row">
        <Stepper
          position={m.nthOf(index + 1, LESSON.length)}
          previous={words.previous}
          next={words.next}
          onStep={turn}
        />
        {!isPresenting && (
          <Button
            look="icon"
            icon={Presentation}
            label={m.player.present}
            onClick={() => page.actions.updateView({ isPresenting: true })}
          />
        )}
        <Button
          look="icon"
          icon={X}
          label={isPresenting ? m.player.leave : words.close}
          onClick={isPresenting ? () => page.actions.updateView({ isPresenting: false }) : onClose}
        />
      </div>
      <p aria-live="polite">{text}</p>
    </section>
  );
}
