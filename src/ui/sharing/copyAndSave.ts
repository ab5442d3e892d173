import { iframeFor, webPageWith } from '../../formats/webPage';
import { NONE } from '../../network/network';
import { isEmpty, hasCurrentNetwork } from '../../state/document/draft';
import type { Link } from '../../state/sharing';
import type { ToastAction, Translatable } from '../../state/state';
import type { Page } from '../page';

/** Time for the browser to start the download before its data is freed. */
const DOWNLOAD_GRACE_MS = 60_000;

export function download(name: string, content: Blob): void {
  const url = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_GRACE_MS);
}

function downloadText(name: string, type: string, text: string): void {
  download(name, new Blob([text], { type: `${type};charset=utf-8` }));
}

/** Copies the text of a value that is still being made. If the clipboard refuses, a dialog shows it for copying. */
async function copyWhenReady<Value>(
  { panels }: Page,
  value: Promise<Value | undefined>,
  textOf: (made: Value) => string | undefined,
): Promise<[Value | undefined, isCopied: boolean]> {
  const coming = value.then((made) => made && textOf(made));
  // Safari takes only a write that starts within the click, so it is given a promise.
  const blob = coming.then((text) => (text ? new Blob([text], { type: 'text/plain' }) : Promise.reject()));
  blob.catch(() => undefined);
  try {
    if (typeof ClipboardItem === 'undefined') await navigator.clipboard.writeText(await (await blob).text());
    else await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    return [await value, true];
  } catch {
    panels.setState({ uncopied: await coming });
    return [await value, false];
  }
}

function sayNotMade({ actions, store }: Page): void {
  const { present } = store.getState().history;
  if (isEmpty(present)) actions.say((m) => m.share.nothingYet);
  else actions.say((m) => (present.problem ? m.parts.waitsForText : m.share.notMade));
}

/** Shows the message, and warns if the user's text may hold columns or notes that the exported network lacks. */
function sayExported({ actions, store }: Page, message?: Translatable, action?: ToastAction): void {
  const { present } = store.getState().history;
  if (hasCurrentNetwork(present) && present.otherFormat)
    actions.say((m) => (message ? `${message(m)} ${m.share.restLeftOut}` : m.share.restLeftOut), action);
  else if (message) actions.say(message, action);
}

export async function copyLink(page: Page, isExercise = false): Promise<void> {
  const say = (message: Translatable, action?: ToastAction): void => sayExported(page, message, action);
  const urlOf = ({ url, tooLongFor }: Link): string | undefined =>
    tooLongFor === 'firefox' ? undefined : url;
  const [link, isCopied] = await copyWhenReady(page, page.actions.exportLink(isExercise), urlOf);
  if (!link) return sayNotMade(page);
  const { url, tooLongFor } = link;
  // A saved file holds no exercise, and would open on the solution.
  const instead = isTrying(page) ? 'saveWebPage' : 'saveFile';
  if (tooLongFor === 'firefox') return say((m) => m.share.tooLongForBrowser(url.length), instead);
  if (!isCopied) return;
  if (tooLongFor) say((m) => m.share.tooLongForChat(url.length, tooLongFor), instead);
  else if (url.startsWith('file:')) say((m) => m.share.fileLink, 'saveWebPage');
  else if (isLocal(url) && page.preferences.isFirstTime('local link'))
    say((m) => m.share.localLink, 'saveWebPage');
  else
    say((m) =>
      isExercise ? m.trying.exerciseCopied : isTrying(page) ? m.trying.planCopied : m.share.linkCopied,
    );
}

/** Whether an address leads to the user's own computer, wherever it is opened. */
function isLocal(url: string): boolean {
  const { protocol, hostname } = new URL(url);
  return protocol === 'file:' || /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/.test(hostname);
}

/** An iframe and a web page are for others, so under `Try it yourself` they hold the exercise, not the user's plan. */
const isTrying = ({ store }: Page): boolean => store.getState().view.tool === 'try';

export async function copyIframe(page: Page): Promise<void> {
  const { actions, store, preferences } = page;
  const lineOf = ({ url, tooLongFor }: Link): string | undefined => {
    if (tooLongFor === 'firefox') return undefined;
    const { title, network } = store.getState().history.present;
    const name = title ?? network?.pointNames?.[network.downstream.indexOf(NONE)];
    return iframeFor(url, name ? `Bierfluss: ${name}` : preferences.store.getState().messages.pageTitle);
  };
  const [link, isCopied] = await copyWhenReady(page, actions.exportLink(isTrying(page)), lineOf);
  if (!link) sayNotMade(page);
  else if (link.tooLongFor === 'firefox')
    actions.say((m) => m.share.tooLongForBrowser(link.url.length), 'saveWebPage');
  else if (isCopied) actions.say((m) => (isLocal(link.url) ? m.share.localIframe : m.share.iframeCopied));
}

export async function saveWebPage(page: Page): Promise<void> {
  const [link, empty] = await Promise.all([
    page.actions.exportLink(isTrying(page)),
    page.loadEmptyWebPage().catch(() => undefined),
  ]);
  if (!link) return sayNotMade(page);
  if (empty === undefined) return page.actions.say((m) => m.share.webPageNotLoaded);
  const filled = webPageWith(empty, link.hash);
  if (!filled) return page.actions.say((m) => m.share.webPageNotOurs, 'saveFile');
  downloadText('bierfluss.html', 'text/html', filled);
  sayExported(page, isTrying(page) ? (m) => m.trying.savedAsExercise : undefined);
}

export async function saveFile(page: Page): Promise<void> {
  const file = await page.actions.exportFile();
  if (!file) return sayNotMade(page);
  if (file.kind === 'text') downloadText('bierfluss.txt', 'text/plain', file.content);
  else downloadText('bierfluss.json', 'application/json', file.content);
  sayExported(page);
}

export async function saveText(page: Page): Promise<void> {
  const file = await page.actions.exportText();
  // The type is generic, since a browser may add a second extension if the type disagrees with the name.
  if (file) downloadText(file.name, 'application/octet-stream', file.content);
  else sayNotMade(page);
}

export async function copyOutput(page: Page): Promise<void> {
  const { say, exportOutput } = page.actions;
  const [output, isCopied] = await copyWhenReady(page, exportOutput(), ({ text }) => text);
  if (!output) say((m) => m.plan.noOutput);
  else if (isCopied)
    say((m) => (output.keepsPins ? `${m.plan.outputCopied} ${m.pinsLeftOut}` : m.plan.outputCopied));
}

export async function downloadOutput({ actions }: Page): Promise<void> {
  const output = await actions.exportOutput();
  if (!output) return actions.say((m) => m.plan.noOutput);
  downloadText('bierfluss-output.txt', 'text/plain', output.text);
  if (output.keepsPins) actions.say((m) => m.pinsLeftOut);
}

export async function downloadPlanTable({ actions, preferences }: Page): Promise<void> {
  // Excel's decimal mark depends on the system's region. The browser's language is the best hint at that.
  const usesComma = (0.5).toLocaleString(navigator.language).includes(',');
  const mark = usesComma ? ',' : preferences.store.getState().messages.decimalMark;
  const table = await actions.exportPlanTable(mark);
  if (table) downloadText('bierfluss-plan.csv', 'text/csv', table);
  else actions.say((m) => m.plan.noOutput);
}
