import { rewriteAmounts, writeJudgeText } from '../formats/judge/write';
import type { Notice, Problem } from '../formats/problems';
import type { ReadOptions, Reading, Report } from '../formats/reading';
import { type Edit, applyEdit } from '../network/edits';
import { inheritDetails, samePuzzle } from '../network/inherit';
import { type LayoutKind, type Stored, layoutFor } from '../network/layoutKind';
import { type Network, NONE, beerCount, pointCount, sequence } from '../network/network';
import { resized } from '../network/renumbering';
import { type Keys, keysAfter } from './keys';

/** Text as the user gave it. */
export interface Input {
  readonly text: string;
  readonly options: ReadOptions;
  readonly isTyped?: boolean;
  /** A file whose code page was guessed, kept so that it can be decoded again. */
  readonly legacy?: { file: File; notices: Notice[]; encoding: string };
}

/** One step of the history. */
export interface Draft {
  /** New with each paste of a whole text and each opened file, link or example. */
  readonly documentId: string;
  readonly title?: string;
  readonly isEdited?: boolean;
  /** The last good network. While new text is unread or faulty, it still belongs to an earlier document. */
  readonly network?: Network;
  readonly networkDocumentId?: string;
  readonly keys: Keys;
  readonly layout: LayoutKind;
  /** Without it, the editor shows the network's judge's text. */
  readonly input?: Input;
  readonly isUnread?: boolean;
  /** While the input is unread, these two still describe the text before, so that nothing flickers. */
  readonly report?: Report;
  readonly problem?: Problem;
  /** The user's last judge's text, whose segments stay as written while only amounts are edited. */
  readonly template?: { input: Input; network: Network };
}

export function newDocumentId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

export function emptyDraft(): Draft {
  return { documentId: newDocumentId(), keys: new Int32Array(0), layout: 'tidy' };
}

export function draftOf({ network, layout }: Stored, title?: string): Draft {
  const documentId = newDocumentId();
  return {
    documentId,
    networkDocumentId: documentId,
    title,
    network,
    layout,
    keys: sequence(pointCount(network)),
  };
}

/** Whether the network is what the editor's text says. */
export function isCurrent(draft: Draft): draft is Draft & { network: Network } {
  return draft.network !== undefined && !draft.isUnread && !draft.problem;
}

export function withChangedInput(draft: Draft, input: Input): Draft {
  return { ...draft, input, isUnread: true, isEdited: true, template: undefined };
}

export function withNewInput(draft: Draft, input: Input, title?: string): Draft {
  const fresh = { documentId: newDocumentId(), title, isEdited: false, report: undefined };
  return { ...withChangedInput(draft, input), ...fresh };
}

export function withReading(draft: Draft, { network: read, problem, ...report }: Reading): Draft {
  const base = { ...draft, report, problem, isUnread: false };
  if (!read) return base;

  const before = draft.network;
  const isSameDocument = draft.networkDocumentId === draft.documentId;
  const inherits = before && report.format === 'judge' && (isSameDocument || samePuzzle(read, before));
  const network = inherits ? inheritDetails(read, before) : read;
  const count = pointCount(network);
  const gainsMap = !before?.coordinates && network.coordinates;
  const keepsLayout = (isSameDocument && !gainsMap) || (!network.coordinates && report.layout === undefined);
  const isStored = report.format === 'saved' || report.format === 'link';
  return {
    ...base,
    network,
    networkDocumentId: draft.documentId,
    keys: !isSameDocument
      ? sequence(count)
      : count === draft.keys.length
        ? draft.keys
        : keysAfter(draft.keys, resized(draft.keys.length, count)),
    layout: layoutFor(network, report.layout ?? (keepsLayout || inherits ? draft.layout : undefined)),
    input: isStored && !draft.input?.isTyped ? undefined : draft.input,
  };
}

export function withEdit(draft: Draft & { network: Network }, edit: Edit): Draft {
  const { network, origins } = applyEdit(draft.network, edit);
  const edited = {
    ...draft,
    network,
    isEdited: true,
    keys: origins ? keysAfter(draft.keys, origins) : draft.keys,
  };
  const input = draft.report?.format === 'judge' ? draft.input : undefined;
  if (input && samePuzzle(network, draft.network)) return edited;
  const template = input ? { input, network: draft.network } : draft.template;
  const keepsSegments = network.downstream === template?.network.downstream;
  return { ...edited, input: undefined, report: undefined, template: keepsSegments ? template : undefined };
}

/** Drops the text and keeps the last good network. */
export function withoutInput(draft: Draft): Draft {
  const cleared = { input: undefined, report: undefined, problem: undefined, isUnread: false };
  return { ...draft, ...cleared, networkDocumentId: draft.documentId };
}

export function isOneBasin({ downstream }: Network): boolean {
  return downstream.indexOf(NONE) === downstream.lastIndexOf(NONE);
}

/** What the editor shows. Empty for several basins, which the judge's text cannot hold. */
export function textOf({ input, network, template }: Draft): string {
  if (input) return input.text;
  if (!network || !isOneBasin(network)) return '';
  return (
    (template && rewriteAmounts(template.input.text, template.network, network)) ?? writeJudgeText(network)
  );
}

const BYTES_A_NAME = 40;

export function partsOf({ network, keys, input, template }: Draft): [part: object, bytes: number][] {
  const parts: [object, number][] = [[keys, keys.byteLength]];
  for (const given of [input, template?.input]) if (given) parts.push([given, given.text.length]);
  for (const held of [network, template?.network]) {
    if (!held) continue;
    const points = pointCount(held);
    // The views of a forest that are cached by `downstream` take three times its size again.
    parts.push(
      [held.downstream, 16 * points],
      [held.orders, 12 * points],
      [held.prices, 12 * beerCount(held)],
    );
    if (held.pins) parts.push([held.pins, 4 * points]);
    if (held.coordinates) parts.push([held.coordinates, 16 * points]);
    for (const names of [held.pointNames, held.beerNames])
      if (names) parts.push([names, BYTES_A_NAME * names.length]);
  }
  return parts;
}
