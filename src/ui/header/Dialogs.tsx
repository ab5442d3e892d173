import { Fragment, type JSX } from 'react';
import { Dialog } from '../common/Dialog';
import { useMessages } from '../hooks';
import { usePanels } from '../panels';
import { PictureDialog } from './PictureDialog';
import { RecentDialog } from './RecentDialog';

export default function Dialogs(): JSX.Element {
  const { dialog, uncopied } = usePanels();
  if (uncopied !== undefined) return <CopyByHandDialog text={uncopied} />;
  return dialog === 'picture' ? <PictureDialog /> : dialog === 'recent' ? <RecentDialog /> : <HelpDialog />;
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
  const { help, actions } = useMessages();
  const shortcuts = [
    ['← →', help.walk],
    ['↑ ↓', help.sideways],
    ['Home', help.toMouth],
    ['A', actions.addTributary],
    ['I', actions.insertPoint],
    ['Enter 0–9', help.changeOrder],
    ['N', help.changeName],
    ['M', help.moveBranch],
    ['R', actions.makeMouth],
    ['Delete', actions.deletePoint],
    ['Shift+Delete', actions.deleteBranch],
    ['+ − F', help.zoom],
    ['Shift+←↑↓→', help.pan],
    ['Ctrl+Z Ctrl+Y', help.undoRedo],
    ['/', help.find],
    ['Esc', help.escape],
  ];
  return (
    <Dialog title={help.title}>
      <p>{help.intro}</p>
      <dl className="shortcuts" tabIndex={0}>
        {shortcuts.map(([keys, effect]) => (
          <Fragment key={keys}>
            <dt>
              {keys.split(' ').map((key) => (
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
