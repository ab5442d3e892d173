import { Copy, Download } from 'lucide-react';
import { type JSX, useState } from 'react';
import { type Legend, makePicture, wholeRiver } from '../../canvas/picture';
import type { Scene } from '../../canvas/scene';
import { excerpt } from '../../formats/problems';
import { type Messages, beerLabel, isolated, pointLabel } from '../../messages/messages';
import { NONE } from '../../network/network';
import type { Result } from '../../state/derived/result';
import type { Lens } from '../../state/derived/values';
import { current } from '../../state/state';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { Segmented } from '../common/Segmented';
import { download, keepsPins } from '../handOver';
import { useAppState, useMessages, usePanels } from '../page';
import { MOST_LEGEND_LINES, describeBillLine } from '../plan/Legend';
import { lensOf, paletteOf } from '../Scenery';

function legendOf(m: Messages, result: Result, lens: Lens | undefined, { theme, layout }: Scene): Legend {
  const { network } = result;
  const { total, lines } = lens?.bill ?? result.solution;
  const { swatches, shadeOfBeer } = paletteOf(result, lens, theme);
  const entries: Legend['entries'] = lines.slice(0, MOST_LEGEND_LINES).map((line) => ({
    swatch: swatches[shadeOfBeer[line.beer]],
    text: `${isolated(excerpt(beerLabel(m, network, line.beer)))}: ${describeBillLine(m, network, line)}`,
  }));
  if (lines.length > entries.length) entries.push({ text: m.plan.moreBeers(lines.length - entries.length) });
  const remark = lens ? lens.caption(m) : keepsPins(result) ? m.picture.withPins : undefined;
  const part =
    layout.focus !== NONE && m.picture.onlyBranch(isolated(excerpt(pointLabel(m, network, layout.focus))));
  return { title: [`${m.plan.total}: ${m.money(total)}`, remark, part].filter(Boolean).join(' · '), entries };
}

export function PictureDialog(): JSX.Element {
  const m = useMessages();
  const view = usePanels((panels) => panels.riverView);
  const result = useAppState((state) => current(state, 'picture')?.result);
  const lens = useAppState(lensOf);
  const [scope, setScope] = useState<'whole' | 'view'>('whole');
  const [outcome, setOutcome] = useState<'copied' | 'copyRefused' | 'failed'>();
  const scene = view?.scene;
  if (!view || !scene || !result) return <Dialog title={m.picture.title}>{m.picture.notCurrent}</Dialog>;

  const make = async (format: 'png' | 'svg'): Promise<Blob> => {
    // The view gets a new scene only after this component has rendered.
    const drawn = view.scene ?? scene;
    const legend = legendOf(m, result, lens, drawn);
    const picture = await makePicture(
      format,
      { ...drawn, changed: undefined },
      scope === 'whole' ? wholeRiver(drawn) : view,
      legend,
    );
    if (!picture) throw new Error('The browser made no image.');
    return picture;
  };
  const save = (format: 'png' | 'svg'): Promise<void> =>
    make(format).then(
      (picture) => download(`bierfluss.${format}`, picture),
      () => setOutcome('failed'),
    );
  // Safari takes the image only if the write starts within the click, so it is given a promise.
  const copy = async (): Promise<void> =>
    navigator.clipboard.write([new ClipboardItem({ 'image/png': make('png') })]);

  return (
    <Dialog title={m.picture.title}>
      <Segmented
        label={m.picture.scope}
        choices={{
          whole: scene.layout.focus === NONE ? m.picture.whole : m.picture.branch,
          view: m.picture.view,
        }}
        value={scope}
        onChange={setScope}
      />
      <p>{scope === 'whole' && wholeRiver(scene).isScaledDown ? m.picture.scaledDown : m.picture.intro}</p>
      <div className="button-row">
        <Button icon={Download} label="PNG" onClick={() => save('png')} />
        <Button icon={Download} label="SVG" onClick={() => save('svg')} />
        <Button
          icon={Copy}
          label={m.picture.copy}
          onClick={() =>
            copy().then(
              () => setOutcome('copied'),
              () => setOutcome('copyRefused'),
            )
          }
        />
      </div>
      <p aria-live="polite">{outcome && m.picture[outcome]}</p>
    </Dialog>
  );
}
