// Vite lists, for each `import()`, the scripts that it will need, and has a helper to fetch them ahead: 1.5 kB in all.
// The site does without. A view's own imports arrive while its module is still on its way.

/** @import { Plugin } from 'vite' */

/** Takes the place of Vite's helper, with only styles left to fetch.
 * @param {() => Promise<unknown>} load
 * @param {string[]} [styles]
 * @param {string} [base]
 */
async function importWithStyles(load, styles = [], base) {
  const linked = styles.map((file) => {
    const href = new URL(file, base).href;
    if ([...document.styleSheets].some((sheet) => sheet.href === href)) return undefined;
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
    return new Promise((resolve, reject) => {
      link.onload = resolve;
      link.onerror = () => (link.remove(), reject(new Error(`Napor could not load ${href}`)));
      document.head.append(link);
    });
  });
  return (await Promise.all([load(), ...linked]))[0];
}

/** The chunks of helpers that the words import. Nothing else is on its way then, so the page names them itself. */
const helpers = /^(rolldown-runtime|traded)$/;

/** @type {Plugin} */
export const lightPreloading = {
  name: 'light-preloading',
  enforce: 'pre',
  config: () => ({
    build: { modulePreload: { resolveDependencies: (_, needs, { hostType }) => (hostType === 'html' ? needs : []) } },
  }),
  load: (id) =>
    id === '\0vite/preload-helper.js' ? `export const __vitePreload = ${importWithStyles.toString()}` : null,
  transformIndexHtml: (_, { bundle = {} }) =>
    Object.values(bundle)
      .filter((file) => file.type === 'chunk' && helpers.test(file.name))
      .map(({ fileName }) => ({
        tag: 'link',
        attrs: { rel: 'modulepreload', crossorigin: true, href: `./${fileName}` },
        injectTo: 'head',
      })),
};
