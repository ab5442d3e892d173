import { Copy, Download } from 'lucide-react';
import { type JSX, useState } from 'react';
import { makePicture, wholeRiver } from '../../canvas/export/picture';
import { NONE } from '../../network/network';
import { isDrawnCurrent } from '../../state/shown/showing';
import { stepIndex } from '../../state/view/playing';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { Segmented } from '../common/Segmented';
import { useAppState, useMessages, usePage, usePanels } from '../page';
import { download } from './copyAndSave';
import { type Scope, pictureOf } from './pictures';

export function PictureDialog(): JSX.Element {
  const m = useMessages();
  const { store } = usePage();
  const view = usePanels((panels) => panels.riverView);
  const isDrawn = useAppState(isDrawnCurrent);
  const isStep = useAppState((state) => state.view.tool === 'player');
  const [scope, setScope] = useState<Exclude<Scope, 'paper'>>('whole');
  const [outcome, setOutcome] = useState<'copied' | 'copyRefused' | 'failed'>();
  const scene = view?.scene;
  if (!scene || !isDrawn) return <Dialog title={m.picture.title}>{m.picture.notCurrent}</Dialog>;

  const make = async (format: 'png' | 'svg'): Promise<Blob> => {
    const picture = pictureOf(m, store.getState(), view, scope);
    const image = picture && (await makePicture(format, picture));
    if (!image) throw new Error('The browser made no image.');
    return image;
  };
  const save = (format: 'png' | 'svg'): Promise<void> => {
    const name = isStep ? `bierfluss-step-${stepIndex(store.getState()) + 1}` : 'bierfluss';
    return make(format).then(
      (image) => download(`${name}.${format}`, image),
      () => setOutcome('failed'),
    );
  };
  // Safari takes the image only if the write starts within the click, so it is given a promise.
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.write([new ClipboardItem({ 'image/png': make('png') })]);
      setOutcome('copied');
    } catch {
      setOutcome('copyRefused');
    }
  };
  const whole = scene.layout.focus === NONE ? m.picture.whole : m.picture.branch;
  const scopes = { whole, view: m.picture.view };
  const isScaledDown = scope === 'whole' && wholeRiver(scene).isScaledDown;

  return (
    <Dialog title={m.picture.title}>
      {!isStep && <Segmented label={m.picture.scope} choices={scopes} value={scope} onChange={setScope} />}
      <p>{m.picture[isStep ? 'stepIntro' : isScaledDown ? 'scaledDown' : 'intro']}</p>
      <div className="button-row">
        <Button icon={Download} label="PNG" onClick={() => save('png')} />
        <Button icon={Download} label="SVG" onClick={() => save('svg')} />
        <Button icon={Copy} label={m.picture.copy} onClick={copy} />
      </div>
      <p aria-live="polite">{outcome && m.picture[outcome]}</p>
    </Dialog>
  );
}
