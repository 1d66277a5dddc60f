// A Cyrillic letter takes two bytes, and gzip stores Russian a seventh worse for it. So in the site's scripts, a Russian
// text trades its commonest letters for Latin ones, and trades them back as the script loads.

import { Visitor } from 'vite';

/** @import { Plugin } from 'vite' */

/** Its own inverse. It leaves placeholders alone, which are Latin already. @param {string} text */
export function traded(text) {
  const letters = 'оеаинтсрвлкмдпуяыьгзбчйхжшoeaintsrvlkmdpuqywgzbcjxhf';
  return text.replace(/\{[^}]*\}|[a-zа-я]/g, (found) => {
    const at = found.length > 1 ? -1 : letters.indexOf(found);
    return at < 0 ? found : letters.charAt((at + 26) % 52);
  });
}

/** With fewer letters than this, a script would not win back the cost of the call. */
const leastLetters = 200;

const helper = '\0words/traded';

/** @type {Plugin} */
export const oneByteCyrillic = {
  name: 'one-byte-cyrillic',
  enforce: 'post',
  resolveId: (id) => (id === helper ? id : null),
  load: (id) => (id === helper ? `export default ${traded.toString()}` : null),
  transform: {
    filter: { id: /\.[jt]sx?(\?titles)?$/, code: /[а-я]/ },
    handler(code) {
      if ((code.match(/[а-я]/g)?.length ?? 0) < leastLetters) return null;
      const keys = new Set();
      let [changed, done] = ['', 0];
      new Visitor({
        Property: ({ key }) => void keys.add(key),
        Literal(node) {
          if (typeof node.value !== 'string' || !/[а-я]/.test(node.value) || keys.has(node)) return;
          changed += `${code.slice(done, node.start)}/* @__PURE__ */ __traded(${JSON.stringify(traded(node.value))})`;
          done = node.end;
        },
      }).visit(this.parse(code));
      return `import __traded from ${JSON.stringify(helper)};\n${changed}${code.slice(done)}`;
    },
  },
};
