// The whole page in jsdom, on a fake world. The canvas takes all drawing and shows none.
import { act, render } from '@testing-library/react';
import { vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { App } from '../../src/ui/shell/App';
import '../../src/ui/lateParts';
import { createPanels } from '../../src/ui/panels';
import { createPreferences } from '../../src/ui/preferences';
import { World } from './world';

function stubBrowser() {
  const doNothing = () => {};
  const context = new Proxy(
    { measureText: (text) => ({ width: 6 * text.length }) },
    { get: (own, name) => own[name] ?? doNothing },
  );
  HTMLCanvasElement.prototype.getContext = () => context;
  HTMLDialogElement.prototype.showModal = function () {
    this.open = true;
  };
  vi.stubGlobal('matchMedia', () => new EventTarget());
  vi.stubGlobal('ImageData', Object);
  vi.stubGlobal('requestAnimationFrame', doNothing);
  class IdleObserver {
    observe = doNothing;
    disconnect = doNothing;
    takeRecords = () => [];
  }
  vi.stubGlobal('ResizeObserver', IdleObserver);
  // The page watches its elements only to measure them, which in jsdom is slow and gives nothing.
  vi.stubGlobal('MutationObserver', IdleObserver);
}

/** `act` runs a move, and then waits until the workers, the late parts and React have all come to rest. */
export async function renderPage({ hash = '', isEmbedded = false } = {}) {
  stubBrowser();
  const tab = new World().openTab(hash);
  const panels = createPanels();
  const page = {
    ...tab.workspace,
    panels,
    preferences: createPreferences(tab.world.shared),
    isEmbedded,
    lesson: createStore(() => undefined),
  };
  render(<App page={page} />);
  const settle = async (move = () => {}) => {
    await act(async () => void move());
    await act(() => tab.settled());
    await act(() => vi.dynamicImportSettled());
    await act(() => tab.settled());
  };
  await settle();
  return { tab, page, act: settle };
}
