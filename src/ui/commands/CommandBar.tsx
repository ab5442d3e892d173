import type { JSX } from 'react';
import { Button } from '../common/Button';
import { useAppState, useMessages, usePage } from '../page';
import { type Command, COMMANDS } from './commands';

interface Props {
  bar: Command['bar'];
  look?: 'icon';
}

/** The buttons of one group of commands. */
export function CommandBar({ bar, look }: Props): JSX.Element[] {
  return COMMANDS.filter((command) => command.bar === bar).map((command, index) => (
    <CommandButton key={index} command={command} look={look} />
  ));
}

function CommandButton({ command, look }: Pick<Props, 'look'> & { command: Command }): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const isAvailable = useAppState((state) => command.isAvailable?.(state) ?? true);
  return (
    <Button
      look={look}
      icon={command.icon}
      label={command.label(m)}
      hotkey={command.hotkeys[0]}
      isUnavailable={!isAvailable}
      onClick={() => command.run(page)}
    />
  );
}
