/** A constructed sheet needs no concession from a Content Security Policy. Safari has them from 16.4. Returns the undoing. */
export function addStyles(root: Document | ShadowRoot, css: string): () => void {
  const page = root.ownerDocument ?? root;
  if (!root.adoptedStyleSheets) {
    const style = Object.assign(page.createElement('style'), { textContent: css });
    (root === page ? page.head : root).append(style);
    return () => style.remove();
  }
  const sheet = new page.defaultView!.CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet));
}
