import { rewriteAmounts, writeJudgeText } from '../../formats/judge/write';
import { isOneBasin } from '../../network/network';
import type { Draft } from './draft';

/** What the editor shows. Empty for several basins, which the judge's text cannot hold. */
export function textOf({ input, network, template }: Draft): string {
  if (input) return input.text;
  if (!network || !isOneBasin(network)) return '';
  return (
    (template && rewriteAmounts(template.input.text, template.network, network)) ?? writeJudgeText(network)
  );
}
