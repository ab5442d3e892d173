// The whole product as one HTML file holds its network as a link's hash, in one attribute.

export const OPENS_NAME = 'bierfluss-opens';

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/**
 * A host's minifier may reorder the attributes and change or drop their quotes. The first match is the tag
 * itself: it stands in the head, before the script that spells it out.
 */
const OPENS_TAG = new RegExp(`<meta\\s[^<>]*name=["']?${OPENS_NAME}[^>]*>`);

/** Undefined if `page` is not our file, as when a host answers every address with its own. */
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
