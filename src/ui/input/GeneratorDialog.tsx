import { Dices } from 'lucide-react';
import { type JSX, useState } from 'react';
import { type Recipe, type Shape, JUDGE_SIZES, MAX_SEED, SHAPES } from '../../network/generate';
import { MAX_AMOUNT, MAX_BEERS, MAX_POINTS, MIN_BEERS } from '../../network/limits';
import { Button } from '../common/Button';
import { Dialog, closeDialog } from '../common/Dialog';
import { Segmented } from '../common/Segmented';
import { useMessages, usePage } from '../page';
import { Choice } from '../common/Field';

type Preset = keyof typeof JUDGE_SIZES;
const FIRST_RECIPE: Recipe = { shape: 'river', seed: 1, ...JUDGE_SIZES.medium };
const RANGES = {
  points: [1, MAX_POINTS],
  beers: [MIN_BEERS, MAX_BEERS],
  maxAmount: [1, MAX_AMOUNT],
  seed: [0, MAX_SEED],
};
const NUMBERS = Object.keys(RANGES) as (keyof typeof RANGES)[];

export function GeneratorDialog(): JSX.Element {
  const m = useMessages();
  const { actions, panels } = usePage();
  const [recipe, setRecipe] = useState(panels.getState().recipe ?? FIRST_RECIPE);
  const change = (parts: Partial<Recipe>): void => setRecipe({ ...recipe, ...parts });
  const { shape, points, beers, seed, maxAmount } = recipe;
  const preset = (Object.keys(JUDGE_SIZES) as Preset[]).find((name) => {
    const size = JUDGE_SIZES[name];
    return size.points === points && size.beers === beers && size.maxAmount === maxAmount;
  });
  return (
    <Dialog title={m.generator.title}>
      <form
        className="generator"
        onSubmit={(event) => {
          event.preventDefault();
          panels.setState({ recipe });
          closeDialog();
          void actions.openGenerated(recipe);
        }}
      >
        <Segmented
          label={m.generator.judgeSize}
          choices={m.generator.presets}
          value={preset}
          onChange={(name) => change(JUDGE_SIZES[name])}
        />
        <div className="generator-fields">
          <Choice
            label={m.generator.shape}
            value={shape}
            choices={SHAPES.map((name) => [name, m.generator.shapes[name]])}
            onChange={(name) => change({ shape: name as Shape })}
          />
          {NUMBERS.map((name) => (
            <label key={name}>
              {m.generator[name]}
              <input
                type="number"
                required
                min={RANGES[name][0]}
                max={RANGES[name][1]}
                value={Number.isNaN(recipe[name]) ? '' : recipe[name]}
                onChange={({ target }) => change({ [name]: target.valueAsNumber })}
              />
            </label>
          ))}
          <Button type="submit" look="primary" icon={Dices} label={m.generator.generate} />
        </div>
        <p className="hint">
          {m.generator.sameAsCommand}{' '}
          <code>{`bierfluss generate ${shape} ${points || 'N'} ${beers || 'K'} --seed ${seed || 0} --max ${maxAmount || 1}`}</code>
        </p>
        <p className="hint">
          {m.generator.stressHint} <code>bierfluss stress -- ./a.out</code>
        </p>
      </form>
    </Dialog>
  );
}
