import { X } from 'lucide-react';
import { type JSX, type KeyboardEvent, useCallback, useEffect, useRef } from 'react';
import { lastGood } from '../../state/document/draft';
import { type Tool, isSolutionHidden } from '../../state/view/view';
import { isComposing } from '../commands/hotkeys';
import { Button } from '../common/Button';
import { Late } from '../common/Late';
import { Part } from '../common/Part';
import { isLocked, useAppState, useMessages, usePage, usePanels } from '../page';
import { TOOL_PANELS } from './tools';
import './player.css';
import './tools.css';

/** The one open tool, below the river. */
export function Drawer({ tool }: { tool: Tool }): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const { updateView } = page.actions;
  const lacksNetwork = useAppState((state) => !lastGood(state.history));
  const isLockedNow = useAppState(() => isLocked(page));
  // Escape also clears marks, and must not give the solution away.
  const mayClose = useAppState(
    ({ view }) => !isLockedNow && (!isSolutionHidden(view) || Boolean(view.hasToolFailed)),
  );
  const ProgramPanel = usePanels((panels) => (tool === 'check' ? panels.ProgramPanel : undefined));
  const drawer = useRef<HTMLElement>(null);
  useEffect(() => page.panels.setState({ sheet: 'tool' }), [page, tool]);
  // In an iframe that nobody has clicked, taking the focus would scroll the host page.
  useEffect(
    () => void (document.hasFocus() && drawer.current?.focus({ preventScroll: true })),
    [tool, isLockedNow],
  );
  const onFailing = useCallback((hasToolFailed: boolean) => updateView({ hasToolFailed }), [updateView]);
  const close = (): void => {
    updateView({ tool: undefined });
    document.getElementById(`open-${tool}`)?.focus();
  };
  const handleKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape' && mayClose && !isComposing(event.nativeEvent)) close();
  };
  return (
    <section
      ref={drawer}
      className="drawer"
      tabIndex={-1}
      data-tool={tool}
      aria-label={m.tools[tool].name}
      onKeyDown={handleKey}
    >
      <div className="tool">
        {lacksNetwork ? (
          <p>{m.share.nothingYet}</p>
        ) : (
          <Part key={tool} name="tool" onFailing={onFailing}>
            {ProgramPanel ? <ProgramPanel /> : <Late part={TOOL_PANELS[tool].part} />}
          </Part>
        )}
      </div>
      {mayClose && <Button look="icon" icon={X} label={m.close} onClick={close} />}
    </section>
  );
}
