import { LocateFixed } from 'lucide-react';
import type { JSX } from 'react';
import { type Subject, pointsOf } from '../../../formats/textMap';
import type { Messages } from '../../../messages/messages';
import { type Network, NONE } from '../../../network/network';
import { shownIn } from '../../../state/shown/showing';
import { selectedPoint } from '../../../state/state';
import { Button } from '../../common/Button';
import { Stepper } from '../../common/Stepper';
import { useActions, useAppState, useMessages, usePanels } from '../../page';

const pointIn = (m: Messages, { pointNames }: Network, point: number): string =>
  m.text.point(point + 1, pointNames?.[point]);

function describeSubject(m: Messages, network: Network, { kind, first, second }: Subject): string {
  switch (kind) {
    case 'points':
    case 'beers':
      return m.text[kind];
    case 'price':
      return m.text.price(first + 1, network.beerNames?.[first]);
    case 'order':
    case 'row':
      return m.text[kind](pointIn(m, network, first));
    case 'segment':
      return m.text.segment(pointIn(m, network, first), pointIn(m, network, second));
  }
}

/** The line below the editor: what the cursor is on, or else buttons that visit the selected point in the text. */
export function TextCaption({ onStep }: { onStep(by: number): void }): JSX.Element | null {
  const m = useMessages();
  const { seek } = useActions();
  const { cursorOn, occurrences, showsReading } = usePanels((panels) => panels);
  const selected = useAppState(selectedPoint);
  const shown = useAppState(shownIn);
  if (cursorOn) {
    const [point] = pointsOf(cursorOn);
    return (
      <div className="text-caption" data-of="cursor">
        <p>{describeSubject(m, cursorOn.network, cursorOn)}</p>
        {point !== undefined && (
          <Button
            look="icon"
            icon={LocateFixed}
            label={m.text.goThere}
            isUnavailable={shown?.network !== cursorOn.network}
            // Keep the focus in the editor, or this caption would disappear before the click.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => shown && seek(shown, point)}
          />
        )}
      </div>
    );
  }
  if (!showsReading || !occurrences || occurrences.count < 2 || selected === NONE) return null;
  const { at, count, hasMore } = occurrences;
  return (
    <div className="text-caption">
      <Stepper
        position={m.text.place(at + 1, count, hasMore)}
        previous={m.text.previousPlace}
        next={m.text.nextPlace}
        onStep={onStep}
      />
    </div>
  );
}
