import type { JSX } from 'react';
import { NONE } from '../../network/network';
import { selectedPoint } from '../../state/state';
import type { Tool } from '../../state/view/view';
import { CommandBar } from '../commands/CommandBar';
import { Button } from '../common/Button';
import { useMediaQuery } from '../common/useMediaQuery';
import { useActions, useAppState, useMessages } from '../page';
import { TOOLS } from './tools';

const ROOMY_FROM = { alone: 800, withPoint: 1150 };

/** It stays at the foot of its panel, and draws together when the window's height is needed for the rest. */
export function ToolList(): JSX.Element {
  const m = useMessages();
  const { look } = useActions();
  const tool = useAppState((state) => state.view.tool);
  const hasPoint = useAppState((state) => selectedPoint(state) !== NONE);
  const isCompact = useMediaQuery(`(height < ${hasPoint ? ROOMY_FROM.withPoint : ROOMY_FROM.alone}px)`);
  return (
    <section className="tool-panel" data-compact={isCompact}>
      <h2>{m.tools.title}</h2>
      <div className="tool-list">
        {(Object.keys(TOOLS) as Tool[]).map((name) => (
          <Button
            key={name}
            id={`open-${name}`}
            look="quiet"
            icon={TOOLS[name].icon}
            label={m.tools[name]}
            aria-expanded={name === tool}
            onClick={() => look({ tool: name === tool ? undefined : name })}
          />
        ))}
        {tool !== 'player' && <CommandBar bar="present" look="quiet" />}
      </div>
    </section>
  );
}
