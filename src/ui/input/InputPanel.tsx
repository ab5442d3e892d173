import { BookOpen, FilePlus, SlidersHorizontal } from 'lucide-react';
import { type JSX, useEffect, useState } from 'react';
import { type ExampleName, EXAMPLES } from '../../network/examples';
import { beerCount, pointCount } from '../../network/network';
import { drawnIn } from '../../state/shown/showing';
import { stageOf } from '../../state/state';
import { Button } from '../common/Button';
import { FileButton } from '../common/FileButton';
import { Late } from '../common/Late';
import { Menu } from '../common/Menu';
import { Part } from '../common/Part';
import { Phrases } from '../common/Phrases';
import { Segmented } from '../common/Segmented';
import { useAppState, useDraft, useMessages, usePage, usePanels } from '../page';
import { focusRiver } from '../panels';
import { Editor } from './Editor';
import './input.css';
import { Notices } from './Notices';
import { ReadingChoices } from './ReadingChoices';

export function InputPanel(): JSX.Element {
  const m = useMessages();
  const { actions, panels } = usePage();
  const { openBlank, openExample, openFile } = actions;
  const tab = usePanels((open) => open.inputTab);
  const showsReading = usePanels((open) => open.showsReading ?? false);
  const network = useDraft((draft) => draft.network);
  // The editor is a third of all the code, so it waits for the first picture, or for the news that none is coming.
  const hasStarted = useAppState((state) => drawnIn(state) !== undefined || !stageOf(state));
  const [wasStarted, setStarted] = useState(false);
  useEffect(() => {
    if (hasStarted) requestAnimationFrame(() => setTimeout(() => setStarted(true)));
  }, [hasStarted]);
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
          <Phrases className="hint size" text={m.size(pointCount(network), beerCount(network))} joint=", " />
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
        <ReadingChoices />
        <Part name="editor" className="editor">
          {wasStarted ? <Editor /> : <div className="editor" />}
        </Part>
        <Notices />
      </div>
      {tab === 'beers' && (
        <Part name="beers">
          <Late part="BeerList" />
        </Part>
      )}
    </section>
  );
}
