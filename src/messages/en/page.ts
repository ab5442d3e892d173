export const page = {
  pageTitle: 'Bierfluss: the cheapest beer plan for a river',
  tagline:
    'Every restaurant on the river gets one beer, neighbours never the same, at the least total price.',
  howItWorks: 'How it works',
  close: 'Close',
  cancel: 'Cancel',
  dismiss: 'Dismiss',
  sheets: { label: 'Panels', input: 'Network', plan: 'Plan' },
  header: {
    undo: 'Undo',
    redo: 'Redo',
    copyLink: 'Copy link',
    lightTheme: 'Light theme',
    darkTheme: 'Dark theme',
    more: 'More',
  },
  warnings: {
    workerRestarted: 'A background worker crashed and was restarted. Your input is safe.',
    workerGaveUp:
      'The background worker crashed twice on this network, perhaps for lack of memory. Your input is safe.',
    workerUnavailable:
      'A background worker could not be loaded. Check the connection, or that the server is still running. Your input is safe.',
    storageFailed:
      'Autosave is not working: the browser’s storage is full, blocked or not answering. Copy the link or save a file to keep your work.',
    corruptAutosave: 'An autosaved network is damaged and could not be opened.',
    notRestored:
      'Your last network was not reopened, because the page crashed on it. It is still under More, Recent networks.',
    autosaveGone: 'That network is no longer among the autosaves.',
    pageCrashed: 'The page crashed. Your network is kept under More, Recent networks.',
    startAgain: 'Start again',
    newVersion: 'A new version of Bierfluss is ready. Reload the page when it suits you; your work is kept.',
  },

  parts: {
    names: {
      header: 'The top bar',
      input: 'The input panel',
      editor: 'The text editor',
      beers: 'The list of beers',
      river: 'The river drawing',
      total: 'The total',
      plan: 'The plan',
      point: 'The point’s panel',
      why: 'The explanation',
      tools: 'The bar of tools',
      tool: 'This tool',
      lesson: 'The lesson',
      menu: 'This menu',
      dialog: 'This dialog',
    },
    notLoaded: (part: string): string =>
      `${part} could not be loaded. Check the connection, or that the server is still running.`,
    broken: (part: string): string =>
      `${part} stopped working. The rest of the page and your work are unharmed.`,
    notWorkedOut: 'This could not be worked out.',
    waitsForText: 'Out of date: mend the text first.',
    languageNotLoaded: 'That language could not be loaded. Check the connection and choose it again.',
  },

  help: {
    title: 'Keyboard shortcuts',
    intro:
      'These work while the river has the focus. With a mouse, drag a point onto another to move its branch, and double-click it to change its order.',
    walk: 'Walk along the river',
    toMouth: 'Go to the mouth',
    giveBeer: 'Under Try it yourself: give or pick that beer; 0 is no beer',
    changeOrder: 'Change the order',
    changeName: 'Change the name',
    moveBranch: 'Move the branch: walk to its target, then Enter',
    pan: 'Pan',
    escape: 'Clear the marks and the selection, cancel or leave',
    fold: 'Fold or unfold the branch',
    leaveFocus: 'Leave the focus and show the whole river',
    commands: 'List the commands',
    sides: { input: 'Hide or show the input panel', plan: 'Hide or show the plan panel' },
    forward: 'In the player or a presentation: go on',
    back: 'In the player or a presentation: go back',
  },
  sides: {
    input: { hide: 'Hide the input panel', show: 'Show the input panel', resize: 'Width of the input panel' },
    plan: { hide: 'Hide the plan panel', show: 'Show the plan panel', resize: 'Width of the plan panel' },
  },
};
