import type { JSX } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { Button } from '../common/Button';
import { useAppState, useMessages, usePage } from '../page';
import type { Command } from './command';
import { COMMANDS } from './commands';

interface Props {
  bar: Command['bar'] | 'pointPanel';
  look?: 'icon' | 'quiet' | 'menu';
}

/** The buttons of one group of commands. Their keys are positions, so `Fold` keeps the focus as it becomes `Unfold`. */
export function CommandBar({ bar, look }: Props): JSX.Element[] {
  const isInBar = (command: Command): boolean | undefined =>
    bar === 'pointPanel' ? command.isInPointPanel : command.bar === bar;
  const offered = useAppState(
    useShallow((state) =>
      COMMANDS.filter((command) => isInBar(command) && (command.isOffered?.(state) ?? true)),
    ),
  );
  return offered.map((command, index) => <CommandButton key={index} command={command} look={look} />);
}

function CommandButton({ command, look }: Pick<Props, 'look'> & { command: Command }): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const isAvailable = useAppState((state) => command.isAvailable?.(state) ?? true);
  const hotkey = command.hotkeys[0] ?? command.alsoBy?.[0];
  return (
    <Button
      {...(look === 'menu' ? { look: 'quiet', role: 'menuitem', 'data-hotkey': hotkey } : { look })}
      icon={command.icon}
      label={command.label(m)}
      hotkey={hotkey}
      isUnavailable={!isAvailable}
      onClick={() => command.run(page)}
    />
  );
}
