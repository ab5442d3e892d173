import { NO_ATTENTION } from '../../canvas/attention';
import type { Legend } from '../../canvas/footer';
import { type Picture, closeUp, slideAbove, wholeRiver } from '../../canvas/picture';
import type { Theme } from '../../canvas/theme';
import type { RiverView } from '../../canvas/view';
import { excerpt } from '../../formats/problems';
import { type Messages, beerLabel, isolated, pointLabel } from '../../messages/messages';
import { NONE } from '../../network/network';
import { type State, current } from '../../state/state';
import { conceals, stepCount } from '../../state/view/playing';
import { keepsPins } from '../handOver';
import { MOST_LEGEND_LINES, describeBillLine } from '../plan/Legend';
import { lensOf, paletteOf } from '../Scenery';
import { describeStep, tableOfStep } from '../tools/stepWords';

export type Scope = 'whole' | 'view' | 'paper';

/** Square, to suit both ways of turning a page, and small enough that its labels print at about 8 points. */
const PAPER = { width: 760, height: 760 };

/** What is on the river now, for a file or for paper: the player's step, or else the plan. Undefined while that is out of date. */
export function pictureOf(
  m: Messages,
  state: State,
  view: RiverView | undefined,
  scope: Scope,
  theme?: Theme,
): Required<Picture> | undefined {
  const result = current(state, 'picture')?.result;
  const played = current(state, 'step');
  if (!view?.scene || !result || (state.derived.step && !played)) return undefined;
  const { network } = result;
  const lens = lensOf(state);
  const { swatches, shadeOfBeer } = paletteOf(result, lens, theme ?? view.scene.theme);
  const scene = {
    ...view.scene,
    theme: theme ?? view.scene.theme,
    swatches,
    marked: lensOf(state) && view.scene.marked,
  };
  const nameOf = (beer: number): string => isolated(excerpt(beerLabel(m, network, beer)));

  if (played) {
    const { index, step } = played;
    const position = m.player.position(index + 1, stepCount(state));
    const { columns, rows } = tableOfStep(m, network, step);
    const legend: Legend = {
      title: conceals(state, 'total')
        ? position
        : `${position} · ${m.plan.total}: ${m.money(result.solution.total)}`,
      sentence: describeStep(m, network, step),
      entries: rows.map(({ beer, rank }) => ({
        swatch: swatches[shadeOfBeer[beer]],
        text: rank ? `${nameOf(beer)} (${rank})` : nameOf(beer),
      })),
      table: { headings: columns.map((column) => m.player.columns[column]), rows },
    };
    const { selected, discussed } = view.attention;
    return {
      scene,
      legend,
      framing: closeUp(
        scene,
        scope === 'paper' ? PAPER : slideAbove(legend, scene.theme),
        played.lens.framed,
      ),
      attention: { ...NO_ATTENTION, selected, discussed },
    };
  }

  const { total, lines } = lens?.bill ?? result.solution;
  const entries: Legend['entries'] = lines.slice(0, MOST_LEGEND_LINES).map((line) => ({
    swatch: swatches[shadeOfBeer[line.beer]],
    text: `${nameOf(line.beer)}: ${describeBillLine(m, network, line)}`,
  }));
  if (lines.length > entries.length) entries.push({ text: m.plan.moreBeers(lines.length - entries.length) });
  const { focus } = scene.layout;
  const remarks = [
    lens ? lens.caption(m) : keepsPins(result) && m.picture.withPins,
    focus !== NONE && m.picture.onlyBranch(isolated(excerpt(pointLabel(m, network, focus)))),
  ];
  const title = [`${m.plan.total}: ${m.money(total)}`, ...remarks].filter(Boolean).join(' · ');
  const framings = {
    whole: wholeRiver(scene),
    view,
    paper: closeUp(scene, PAPER),
  };
  return { scene, legend: { title, entries }, framing: framings[scope], attention: NO_ATTENTION };
}
