import { Fragment, type JSX } from 'react';
import { COMMANDS } from '../commands/commands';
import type { Hotkey } from '../commands/hotkeys';
import { Dialog } from '../common/Dialog';
import { GeneratorDialog } from '../input/GeneratorDialog';
import { useMessages, usePanels } from '../page';
import { PictureDialog } from '../sharing/PictureDialog';
import { RecentDialog } from './RecentDialog';

const DIALOGS = {
  help: HelpDialog,
  recent: RecentDialog,
  picture: PictureDialog,
  generator: GeneratorDialog,
};

export function Dialogs(): JSX.Element | undefined {
  const { dialog, uncopied } = usePanels((panels) => panels);
  if (uncopied !== undefined) return <CopyByHandDialog text={uncopied} />;
  const Open = dialog && DIALOGS[dialog];
  return Open && <Open />;
}

function CopyByHandDialog({ text }: { text: string }): JSX.Element {
  const m = useMessages();
  return (
    <Dialog title={m.share.copyByHand}>
      <p>{m.share.clipboardRefused}</p>
      <textarea
        readOnly
        wrap="off"
        rows={3}
        aria-label={m.share.copyByHand}
        value={text}
        onFocus={(event) => event.target.select()}
      />
    </Dialog>
  );
}

function HelpDialog(): JSX.Element {
  const m = useMessages();
  const lines = new Map<string, Hotkey[]>();
  for (const { help, label, hotkeys } of COMMANDS) {
    const effect = (help ?? label)(m);
    lines.set(effect, [...(lines.get(effect) ?? []), ...hotkeys]);
  }
  return (
    <Dialog title={m.help.title}>
      <p>{m.help.intro}</p>
      <dl className="hotkeys" tabIndex={0}>
        {[...lines].map(([effect, hotkeys]) => (
          <Fragment key={effect}>
            <dt>
              {hotkeys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{effect}</dd>
          </Fragment>
        ))}
      </dl>
    </Dialog>
  );
}
