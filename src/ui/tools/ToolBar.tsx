import type { JSX } from 'react';
import type { Tool } from '../../state/view/view';
import { CommandBar } from '../commands/CommandBar';
import { useAppState, useMessages, usePage } from '../page';
import { isNarrowScreen } from '../panels';
import { TOOL_PANELS } from './tools';

/** A button for each tool. The style sheet chooses the full name or the short one, by the room that there is. */
export function ToolBar(): JSX.Element {
  const m = useMessages();
  const { actions, panels } = usePage();
  const open = useAppState((state) => state.view.tool);
  const toggle = (tool: Tool): void => {
    const isOutOfSight = isNarrowScreen() && panels.getState().sheet !== 'tool';
    panels.setState({ sheet: 'tool' });
    if (tool !== open || !isOutOfSight) actions.updateView({ tool: tool === open ? undefined : tool });
  };
  return (
    <section className="tool-bar" aria-label={m.toolBar}>
      {(Object.keys(TOOL_PANELS) as Tool[]).map((tool) => {
        const { icon: Icon } = TOOL_PANELS[tool];
        const { name, short } = m.tools[tool];
        return (
          <button
            key={tool}
            id={`open-${tool}`}
            type="button"
            className="button quiet"
            title={name}
            aria-label={name}
            aria-expanded={tool === open}
            onClick={() => toggle(tool)}
          >
            <Icon aria-hidden size={16} />
            <span className="full-name">{name}</span>
            <span className="short-name">{short}</span>
          </button>
        );
      })}
      <CommandBar bar="present" look="quiet" />
    </section>
  );
}
