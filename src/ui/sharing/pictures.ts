import type { PictureLegend } from '../../canvas/export/footer';
import { type Picture, closeUp, slideAbove, wholeRiver } from '../../canvas/export/picture';
import { NO_INTERACTION } from '../../canvas/scene/interaction';
import { type Palette, UNSERVED } from '../../canvas/scene/palette';
import type { Scene } from '../../canvas/scene/scene';
import type { RiverView } from '../../canvas/view/view';
import { excerpt } from '../../formats/problems';
import { type Messages, beerLabel, describeLitres, isolated, pointLabel } from '../../messages/messages';
import { NONE } from '../../network/network';
import type { Values } from '../../state/derived/values';
import { legendOf } from '../../state/shown/legend';
import { drawnIn, isDrawnCurrent } from '../../state/shown/showing';
import type { Shown } from '../../state/shown/shown';
import type { State } from '../../state/state';
import { isSolutionHidden } from '../../state/view/view';
import { paletteOf } from '../colours';

export type Scope = 'whole' | 'view' | 'paper';

/** Square, to suit both ways of turning a page, and small enough that its labels print at about 8 points. */
const PAPER = { width: 760, height: 760 };

/** An exercise prints as a worksheet: with no beers, and with a line to write the total on. */
const BLANK = '__________';

/** The shown plan, for a file or for paper. Undefined while that is out of date. */
export function pictureOf(
  m: Messages,
  state: State,
  view: RiverView | undefined,
  scope: Scope,
  theme = view?.scene?.theme,
): Required<Picture> | undefined {
  const drawn = drawnIn(state);
  if (!view?.scene || !theme || !drawn || !isDrawnCurrent(state)) return undefined;
  const { shown } = drawn;
  const palette = paletteOf(shown, theme);
  // A picture cannot say what was edited before it, so the marks of changed beers stay out.
  const isEditMarked = shown.change !== undefined && view.scene.marked?.points === shown.change.points;
  const marked = isEditMarked ? undefined : view.scene.marked;
  const coloured = { ...view.scene, theme, swatches: palette.swatches, marked };
  const isWorksheet = scope === 'paper' && isSolutionHidden(state.view);
  const scene = isWorksheet ? withoutBeers(coloured) : coloured;
  const legend = isWorksheet ? worksheetLegend(m, drawn, palette) : legendFor(m, drawn, palette);
  const { playerCursor, discussed } = view.interaction;
  const interaction = { ...NO_INTERACTION, playerCursor, discussed };
  // Only a step of the player has a table, and its picture is a close-up of the step's points.
  const room = legend.table && (scope === 'paper' ? PAPER : slideAbove(legend, theme));
  const framings = { whole: wholeRiver(scene), view, paper: closeUp(scene, PAPER) };
  return { scene, legend, interaction, framing: room ? closeUp(scene, room, shown.framed) : framings[scope] };
}

function withoutBeers(scene: Scene): Scene {
  const folds = scene.folds?.map((fold) => ({
    ...fold,
    mix: fold.mix.map((_, shade) => (shade === UNSERVED ? fold.size : 0)),
  }));
  const labelOf: Scene['labelOf'] = (point) => ({ ...scene.labelOf(point), beer: undefined });
  return {
    ...scene,
    folds,
    labelOf,
    shades: scene.shades.map(() => UNSERVED),
    marked: undefined,
    faded: undefined,
  };
}

function worksheetLegend(m: Messages, { shown, layout }: Values['drawn'], palette: Palette): PictureLegend {
  const unserved = { ...shown, legend: legendOf(shown.network, undefined) };
  const legend = legendFor(m, { shown: unserved, layout }, palette);
  const isPartial = layout.folds.length > 0 || layout.focus !== NONE;
  const sentence = isPartial ? m.picture.partialWorksheet : legend.sentence;
  return { ...legend, title: `${m.trying.yourTotal}: ${BLANK}`, sentence };
}

function totalsOf(m: Messages, { name, bill, runningTotal, optimum }: Shown): string[] {
  const least = optimum.total === undefined ? undefined : m.money(optimum.total);
  if (!name)
    return least ? [`${m.plan.total}: ${least}`, ...(optimum.keepsPins ? [m.picture.withPins] : [])] : [];
  const total = bill?.total ?? runningTotal;
  const own = `${name(m)}: ${total === undefined ? m.plan.unfinished : m.money(total)}`;
  return least ? [own, `${optimum.keepsPins ? m.plan.leastWithPins : m.plan.leastTotal}: ${least}`] : [own];
}

/** All the words below the river in a picture. */
function legendFor(m: Messages, { shown, layout }: Values['drawn'], palette: Palette): PictureLegend {
  const { network } = shown;
  const { position, sentence = shown.remark?.(m), table } = shown.explain?.(m) ?? {};
  const branch =
    layout.focus !== NONE && m.picture.onlyBranch(isolated(excerpt(pointLabel(m, network, layout.focus))));
  const title = [position, ...totalsOf(m, shown), branch].filter(Boolean).join(' · ');
  const entryFor = (beer: number, words: string): PictureLegend['entries'][number] => ({
    swatch: palette.swatches[palette.shadeOfBeer[beer]],
    text: isolated(excerpt(beerLabel(m, network, beer))) + words,
  });
  if (table) {
    const entries = table.rows.map(({ beer, rank }) => entryFor(beer, rank && ` (${rank})`));
    const headings = table.columns.map((column) => m.player.columns[column]);
    return { title, sentence, entries, table: { headings, rows: table.rows } };
  }
  const entries = shown.legend.entries.map(({ beer, served }) => {
    const price = m.amount(network.prices, beer);
    const line = served && m.plan.billLine(price, served.points, describeLitres(m, served.litres));
    return entryFor(beer, `: ${line ?? m.plan.aLitre(price)}`);
  });
  const { unlisted } = shown.legend;
  const more = unlisted > 0 ? [{ text: m.plan.moreBeers(unlisted) }] : [];
  return { title, sentence, entries: [...entries, ...more] };
}
