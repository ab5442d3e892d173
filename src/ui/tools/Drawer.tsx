import { X } from 'lucide-react';
import { type JSX, useCallback, useEffect, useRef } from 'react';
import type { Tool } from '../../state/view/view';
import { CommandBar } from '../commands/CommandBar';
import { isComposing } from '../commands/hotkeys';
import { Button } from '../common/Button';
import { Late } from '../common/Late';
import { Part } from '../common/Part';
import { useAppState, useMessages, usePage } from '../page';
import { focusRiver } from '../panels';
import { TOOLS } from './tools';
import './player.css';
import './tools.css';

/** The one open tool, below the river. */
export function Drawer({ tool }: { tool: Tool }): JSX.Element {
  const m = useMessages();
  const { actions, isEmbedded } = usePage();
  const { look } = actions;
  const lacksNetwork = useAppState((state) => !state.derived.result);
  const title = useRef<HTMLHeadingElement>(null);
  const isPresenting = useAppState((state) => state.view.isPresenting);
  // An embedded page that took the focus would scroll its host.
  useEffect(() => (isEmbedded ? undefined : title.current?.focus()), [tool, isPresenting, isEmbedded]);
  const onFailing = useCallback((hasToolFailed: boolean) => look({ hasToolFailed }), [look]);
  const close = (): void => {
    look({ tool: undefined });
    // On a narrow screen the button can take the focus only once its panel is back.
    queueMicrotask(() => {
      document.getElementById(`open-${tool}`)?.focus();
      if (document.activeElement === document.body) focusRiver();
    });
  };
  return (
    <section
      className="drawer"
      data-tool={tool}
      aria-labelledby="tool-title"
      onKeyDown={(event) =>
        event.key === 'Escape' && !isComposing(event.nativeEvent) && !isPresenting && !isEmbedded && close()
      }
    >
      <div className="title-row">
        <h2 id="tool-title" ref={title} tabIndex={-1}>
          {m.tools[tool]}
        </h2>
        {tool === 'player' && !isPresenting && !isEmbedded && <CommandBar bar="present" look="quiet" />}
        {isPresenting && (
          <Button look="icon" icon={X} label={m.player.leave} onClick={() => look({ isPresenting: false })} />
        )}
        {!isPresenting && !isEmbedded && <Button look="icon" icon={X} label={m.close} onClick={close} />}
      </div>
      {lacksNetwork && !TOOLS[tool].standsAlone ? (
        <p>{m.share.nothingYet}</p>
      ) : (
        <Part key={tool} name="tool" onFailing={onFailing}>
          <Late part={TOOLS[tool].part} />
        </Part>
      )}
    </section>
  );
}
