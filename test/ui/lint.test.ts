import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ overrideConfigFile: '.config/eslint.js' });
async function isBarred(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.some(({ message }) => message.includes('state/shown'));
}

test('the linter keeps components from reaching around the shown plan', async () => {
  const reachingForValue = "import { latest } from '../../state/state';";
  expect(await isBarred('src/ui/plan/New.tsx', reachingForValue)).toBe(true);
  expect(await isBarred('src/ui/tools/New.tsx', reachingForValue)).toBe(false);
  for (const code of [
    '(result) => result.solution',
    '({ solution }) => 1',
    '(state) => state.derived.result',
  ])
    expect(await isBarred('src/ui/tools/New.tsx', `export const planOf = ${code};`), code).toBe(true);
});
