import { StyleModule } from 'style-mod';

/**
 * CodeMirror adds its rules in a `<style>` element, which `default-src 'self'` blocks, and a static site has no
 * nonce to give it. A constructed style sheet is allowed, so its style library is made to use one.
 */
export function mountStylesByScript(): void {
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  let mounted = '';
  StyleModule.mount = (_, modules) => {
    const rules = [modules]
      .flat()
      .map((module) => module.getRules())
      .join('\n');
    if (rules !== mounted) sheet.replaceSync((mounted = rules));
  };
}
