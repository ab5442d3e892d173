import { BookOpen, FilePlus } from 'lucide-react';
import { type JSX, Suspense, lazy } from 'react';
import { type ExampleName, EXAMPLES } from '../../network/examples';
import { beerCount, pointCount } from '../../network/network';
import { openBlank, openExample, openFile } from '../../state/opening';
import { Button } from '../common/Button';
import { FileButton } from '../common/FileButton';
import { Menu } from '../common/Menu';
import { Segmented } from '../common/Segmented';
import { useDraft, useMessages } from '../hooks';
import { focusRiver, openTool, usePanels } from '../panels';
import './input.css';
import { Notices } from './Notices';
import { ReadingChoices } from './ReadingChoices';

const Editor = lazy(() => import('./Editor'));
const BeerList = lazy(() => import('./BeerList'));

export function InputPanel(): JSX.Element {
  const m = useMessages();
  const tab = usePanels((panels) => panels.inputTab);
  const network = useDraft((draft) => draft.network);
  const examples = (Object.keys(EXAMPLES) as ExampleName[]).map((name) => ({
    label: m.examples[name],
    run: () => openExample(name),
  }));
  const startBlank = (): void => {
    openBlank();
    usePanels.setState({ sheet: 'point' });
    focusRiver();
  };
  return (
    <section className="input-panel" aria-label={m.sheets.input}>
      <div className="button-row">
        <Menu
          icon={BookOpen}
          label={m.input.examples}
          items={[...examples, { label: m.input.generate, run: () => openTool('generate') }]}
        />
        <FileButton label={m.input.openFile} onFile={openFile} />
        <Button icon={FilePlus} label={m.input.blank} onClick={startBlank} />
      </div>
      <div className="title-row">
        <Segmented
          label={m.input.editAs}
          choices={{ text: m.input.text, beers: m.input.beers }}
          value={tab}
          onChange={(inputTab) => usePanels.setState({ inputTab })}
        />
        <span className="hint">{network && m.size(pointCount(network), beerCount(network))}</span>
      </div>
      <div className="text-tab" hidden={tab !== 'text'}>
        <ReadingChoices />
        <Suspense fallback={<div className="editor" />}>
          <Editor />
        </Suspense>
        <Notices />
      </div>
      <Suspense>{tab === 'beers' && network && <BeerList network={network} />}</Suspense>
    </section>
  );
}
