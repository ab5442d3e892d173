import { writeAnswer } from '../formats/judge/write';
import { pinCount } from '../network/network';
import { isCurrent } from '../state/draft';
import { preferences } from '../state/preferences';
import type { Result } from '../state/result';
import { presentLink, readDraft } from '../state/sharing';
import { type Saying, say } from '../state/store';
import { sideLane } from '../state/workers';
import { usePanels } from './panels';

/** Time for the browser to start the download before its data is let go. */
const DOWNLOAD_GRACE_MS = 60_000;

export function download(name: string, content: Blob): void {
  const url = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_GRACE_MS);
}

function downloadText(name: string, type: string, text: string): void {
  download(name, new Blob([text], { type: `${type};charset=utf-8` }));
}

async function copyText(text: string, done: Saying, offersFile = false): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    say(done, offersFile);
  } catch {
    usePanels.setState({ uncopied: text });
  }
}

export async function copyLink(): Promise<void> {
  const link = await presentLink();
  if (!link) return say((m) => m.share.nothingYet);
  const { url, tooLongFor } = link;
  if (tooLongFor === 'firefox') return say((m) => m.share.tooLongForBrowser(url.length), true);
  const done: Saying = (m) =>
    tooLongFor ? m.share.tooLongForChat(url.length, tooLongFor) : m.share.linkCopied;
  return copyText(url, done, tooLongFor !== undefined);
}

/** Faulty text is saved as it stands, since the last good network is not what the user sees. */
export async function saveFile(): Promise<void> {
  const draft = await readDraft();
  if (!isCurrent(draft)) {
    return draft.input
      ? downloadText('bierfluss.txt', 'text/plain', draft.input.text)
      : say((m) => m.share.nothingYet);
  }
  const reply = await sideLane.run('writeSavedFile', { network: draft.network, layout: draft.layout });
  if (reply) downloadText('bierfluss.json', 'application/json', reply.output);
}

export function keepsPins({ network, solution }: Result): boolean {
  return pinCount(network) > 0 && !solution.conflict;
}

export function copyOutput(result: Result): Promise<void> {
  const done: Saying = (m) =>
    keepsPins(result) ? `${m.plan.outputCopied} ${m.pinsLeftOut}` : m.plan.outputCopied;
  return copyText(writeAnswer(result.solution), done);
}

export function downloadOutput(result: Result): void {
  downloadText('bierfluss-output.txt', 'text/plain', writeAnswer(result.solution));
  if (keepsPins(result)) say((m) => m.pinsLeftOut);
}

export async function downloadPlanTable({ network, solution }: Result): Promise<void> {
  // Excel follows the system's region, which the browser's language hints at better than the page's.
  const usesComma = (0.5).toLocaleString(navigator.language).includes(',');
  const mark = usesComma ? ',' : preferences.getState().messages.decimalMark;
  const reply = await sideLane.run('writePlanTable', { network, plan: solution.plan, mark });
  if (reply) downloadText('bierfluss-plan.csv', 'text/csv', reply.output);
}
