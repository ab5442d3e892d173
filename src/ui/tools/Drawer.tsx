import { X } from 'lucide-react';
import { type JSX, useEffect, useRef } from 'react';
import type { Tool } from '../../state/store';
import { Button } from '../common/Button';
import { useAppState, useMessages } from '../hooks';
import { openTool } from '../panels';
import { Check } from './Check';
import { Generator } from './Generator';
import { PlanTable } from './PlanTable';
import { Player } from './Player';
import { Shortcuts } from './Shortcuts';
import './tools.css';

const ON_A_RESULT = { table: PlanTable, shortcuts: Shortcuts, player: Player, check: Check };

/** The one open tool, below the river. */
export default function Drawer({ tool }: { tool: Tool }): JSX.Element {
  const m = useMessages();
  const result = useAppState((state) => state.result);
  const title = useRef<HTMLHeadingElement>(null);
  useEffect(() => title.current?.focus(), [tool]);
  const close = (): void => {
    openTool(undefined);
    // On a narrow screen the button can take the focus only once its panel is back.
    queueMicrotask(() => document.getElementById(`open-${tool}`)?.focus());
  };
  const Content = tool === 'generate' ? undefined : ON_A_RESULT[tool];
  return (
    <section
      className="drawer"
      data-tool={tool}
      aria-labelledby="tool-title"
      onKeyDown={(event) => event.key === 'Escape' && close()}
    >
      <div className="title-row">
        <h2 id="tool-title" ref={title} tabIndex={-1}>
          {m.tools[tool]}
        </h2>
        <Button look="icon" icon={X} label={m.close} onClick={close} />
      </div>
      {!Content ? (
        <Generator />
      ) : result ? (
        <Content key={result.documentId} result={result} />
      ) : (
        <p>{m.share.nothingYet}</p>
      )}
    </section>
  );
}
