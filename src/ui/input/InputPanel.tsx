import { BookOpen, FilePlus, SlidersHorizontal } from 'lucide-react';
import type { JSX } from 'react';
import { type ExampleName, EXAMPLES } from '../../network/examples';
import { beerCount, pointCount } from '../../network/network';
import { Button } from '../common/Button';
import { FileButton } from '../common/FileButton';
import { Late } from '../common/Late';
import { Menu } from '../common/Menu';
import { Part, useOnDemand } from '../common/Part';
import { Phrases } from '../common/Phrases';
import { Segmented } from '../common/Segmented';
import { useHasStarted } from '../common/useHasStarted';
import { useDraft, useMessages, usePage, usePanels } from '../page';
import { focusRiver } from '../panels';
import './input.css';

const loadTextTab = (): Promise<typeof import('./TextTab')> => import('./TextTab');

function LateTextTab(): JSX.Element | undefined {
  const TextTab = useOnDemand(loadTextTab)?.TextTab;
  return TextTab && <TextTab />;
}

export function InputPanel(): JSX.Element {
  const m = useMessages();
  const { actions, panels } = usePage();
  const { openBlank, openExample, openFile } = actions;
  const tab = usePanels((open) => open.inputTab);
  const showsReading = usePanels((open) => open.showsReading ?? false);
  const network = useDraft((draft) => draft.network);
  const hasStarted = useHasStarted();
  const examples = (Object.keys(EXAMPLES) as ExampleName[]).map((name) => ({
    label: m.examples[name],
    run: () => openExample(name),
  }));
  const startBlank = (): void => {
    openBlank();
    panels.setState({ sheet: 'plan' });
    focusRiver();
  };
  return (
    <section className="input-panel" aria-label={m.sheets.input}>
      <div className="button-row">
        <Menu
          icon={BookOpen}
          label={m.input.examples}
          items={[
            ...examples,
            { label: m.generator.title, run: () => panels.setState({ dialog: 'generator' }) },
          ]}
        />
        <FileButton label={m.input.openFile} onFile={openFile} />
        <Button icon={FilePlus} label={m.input.blank} onClick={startBlank} />
      </div>
      <div className="title-row">
        <Segmented
          label={m.input.editAs}
          choices={{ text: m.input.text, beers: m.input.beers }}
          value={tab}
          onChange={(inputTab) => panels.setState({ inputTab })}
        />
        {network && (
          <Phrases
            className="hint size"
            text={m.size(pointCount(network), beerCount(network))}
            separator=", "
          />
        )}
        <Button
          look="icon"
          icon={SlidersHorizontal}
          label={m.reading.title}
          aria-expanded={showsReading}
          onClick={() => panels.setState({ showsReading: !showsReading, inputTab: 'text' })}
        />
      </div>
      <div className="text-tab" hidden={tab !== 'text'}>
        <Part name="editor" className="editor">
          {hasStarted && <LateTextTab />}
        </Part>
      </div>
      {tab === 'beers' && (
        <Part name="beers">
          <Late part="BeerList" />
        </Part>
      )}
    </section>
  );
}
