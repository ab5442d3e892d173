import { number } from './words';

export const sharing = {
  share: {
    linkCopied: 'Link copied.',
    restLeftOut: 'Any other columns or notes in your text are left out. “Save the text” keeps them.',
    tooLongForChat: (length: number, app: 'slack' | 'discord'): string =>
      `Link copied, but at ${number(length)} characters it is too long for ${app === 'discord' ? 'Discord' : 'chat apps'}. Send the file there instead.`,
    tooLongForBrowser: (length: number): string =>
      `At ${number(length)} characters the link is too long for a browser. Send the file instead.`,
    saveFile: 'Save as a file',
    saveText: 'Save the text',
    nothingYet: 'There is no network yet.',
    notMade: 'That could not be made. Please try again.',
    copyByHand: 'Copy by hand',
    clipboardRefused: 'The browser did not allow access to the clipboard. Select this and copy it.',
    localLink:
      'Link copied, but it opens only on a computer where Bierfluss is running at this address. A web page opens anywhere.',
    saveWebPage: 'Save as a web page',
    webPageNotLoaded:
      'The web page could not be fetched. Check the connection, or that the server is still running.',
    webPageNotOurs:
      'A web page is made from the site’s bierfluss.html, but the server gave something else in its place. Tell whoever runs the site, and save a file meanwhile.',
    notOffline:
      'Bierfluss could not be kept for offline use: the server did not give one of its files, or the browser did not store it. A saved web page works offline.',
    copyIframe: 'Copy the iframe line',
    iframeCopied: 'The iframe line is copied. Paste it into a page’s HTML.',
    localIframe:
      'The iframe line is copied, but it points at this computer. For others to see it, put the site on a host and copy it there.',
    openInFull: 'Open in Bierfluss',
    fileLink:
      'Link copied, but it points to this file on this computer. To hand your changes on, save a web page.',
  },
  picture: {
    title: 'Save a picture',
    scope: 'What to show',
    whole: 'The whole river',
    view: 'This view',
    intro: 'The picture includes the legend and the total.',
    scaledDown:
      'This river is too large to show every point, so it is scaled down and points that coincide are merged. For detail, zoom in and save the view.',
    notCurrent: 'The network is not drawn yet, or its text has a fault.',
    withPins: 'with pins',
    copy: 'Copy picture',
    copied: 'Picture copied.',
    copyRefused: 'The browser did not allow the picture onto the clipboard. Download it instead.',
    failed: 'The browser could not make this picture, probably for lack of memory. Try SVG.',
    branch: 'The whole branch',
    partialWorksheet:
      'Some points are missing from this sheet, so its total cannot be worked out. Unfold all branches and leave the focus, then print again.',
    onlyBranch: (root: string): string =>
      `only the branch of ${root} is shown; the figures are the whole river’s`,
    step: 'Save this step',
    stepIntro: 'The picture is a 16:9 slide of this step, with its number and its arithmetic.',
  },
  recent: {
    title: 'Recent networks',
    intro: (most: number): string =>
      `This browser keeps the last ${most} that you edited, and a few that you only looked at. Save a file to keep one for good.`,
    none: 'Nothing is saved yet. Networks that you open or edit appear here.',
    unfinished: 'unfinished text',
    edited: 'edited',
    exercise: 'exercise',
    total: (total: string): string => `total ${number(total)}`,
  },
};
