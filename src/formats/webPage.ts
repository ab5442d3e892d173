// A saved web page is the one-file build of the product, with a link's hash in a meta tag to say what it opens.

export const OPENS_NAME = 'bierfluss-opens';

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/**
 * A host's minifier may reorder the attributes and change or drop their quotes. The page's script holds this pattern
 * too, but the real tag is in the head and so is matched first.
 */
const OPENS_TAG = new RegExp(`<meta\\s[^<>]*name=["']?${OPENS_NAME}[^>]*>`);

/** Undefined if `page` is not our file, as when a host answers every address with a page of its own. */
export function webPageWith(page: string, hash: string): string | undefined {
  return OPENS_TAG.test(page)
    ? page.replace(OPENS_TAG, () => `<meta name="${OPENS_NAME}" content="${escapeHtml(hash)}">`)
    : undefined;
}

export function iframeFor(link: string, title: string): string {
  const url = Object.assign(new URL(link), { search: '?embed' });
  const attributes = `src="${escapeHtml(url.href)}" title="${escapeHtml(title)}" width="100%" height="600" frameborder="0" loading="lazy"`;
  return `<iframe ${attributes}></iframe>`;
}
