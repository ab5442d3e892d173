// @vitest-environment jsdom
import { EditorView } from '@codemirror/view';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseAmount } from '../../src/network/amounts';
import { TextEditor } from '../../src/ui/input/editor/textEditor';
import { createPanels } from '../../src/ui/panels';
import { createPreferences } from '../../src/ui/preferences';
import { World } from '../support/world';

const order = { kind: 'setOrder', point: 1, amount: parseAmount('55') };

/** The text, with ^ for the cursor. */
const marked = ({ state }) => state.update(state.replaceSelection('^')).newDoc.toString();

async function editorWith(text) {
  vi.stubGlobal('matchMedia', () => new EventTarget());
  vi.stubGlobal('requestAnimationFrame', () => {});
  document.adoptedStyleSheets = [];
  const tab = await new World().settledTab();
  await tab.settled(tab.paste(text.replace('^', '')));
  const page = { ...tab.workspace, panels: createPanels(), preferences: createPreferences(tab.world.shared) };
  const editor = new TextEditor(document.body, page, console.error);
  onTestFinished(() => editor.destroy());
  await tab.settled();
  const view = EditorView.findFromDOM(document.body);
  vi.spyOn(view, 'hasFocus', 'get').mockReturnValue(true);
  return { tab, view };
}

test.each([
  ['a cell', order, 'id,parent,litres\n1,,2\n2,1,3\n3,1,4^', 'id,parent,litres\n1,,2\n2,1,55\n3,1,4^'],
  [
    'its own row',
    order,
    'id,parent,litres,note\n1,,2,a\n2,1,3,^b',
    'id,parent,litres,note\n1,,2,a\n2,1,55,^b',
  ],
  ['a column', order, 'id,parent\n1,\n2^,1\n3,1', 'id,parent,litres\n1,,1\n2^,1,55\n3,1,1'],
  ['a column behind it', order, 'id,parent\n1,\n2,1\n3,1^', 'id,parent,litres\n1,,1\n2,1,55\n3,1^,1'],
  [
    'a row above it',
    { kind: 'deletePoint', point: 1 },
    'id,parent\n1,\n2,1\n3,^1\n4,1',
    'id,parent\n1,\n3,^1\n4,1',
  ],
])(
  'the cursor stays where it was put when a hand edit of %s reaches the table',
  async (_, edit, text, expected) => {
    const { tab, view } = await editorWith(text);
    tab.edit(edit);
    view.dispatch({ selection: { anchor: text.indexOf('^') } });
    await tab.settled();
    expect(marked(view)).toBe(expected);
  },
);

test('undo puts the cursor on what it takes back', async () => {
  const { tab, view } = await editorWith('id,parent,litres\n1,,2\n2,1,3\n3,1,4');
  await tab.settled(tab.edit(order));
  await tab.settled(tab.undo());
  expect(marked(view)).toBe('id,parent,litres\n1,,2\n2,1,3^\n3,1,4');
});
