import { expect, test } from 'vitest';
import { webPageWith } from '../../src/formats/webPage';

const SCRIPT = '<script>`<meta name="bierfluss-opens" content="${hash}">`</script>';

test.each([
  '<meta name="bierfluss-opens" content="">',
  '<meta name=bierfluss-opens>',
  '<meta content name=bierfluss-opens>',
  "<meta content='' name='bierfluss-opens' />",
  '<meta content=""name="bierfluss-opens">',
])('%s gets the link, and the tags and the script around it stay', (tag) => {
  expect(webPageWith(`<meta charset=utf-8>${tag}${SCRIPT}`, '#v1$&')).toBe(
    `<meta charset=utf-8><meta name="bierfluss-opens" content="#v1$&#38;">${SCRIPT}`,
  );
});
