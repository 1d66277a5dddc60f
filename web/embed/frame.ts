// embed.html: the element in a page of its own, set by the address and heard through postMessage.

import './element.tsx';
import { attributeOf, settingNames } from './settings.ts';

const query = new URLSearchParams(location.search);
const element = document.createElement('napor-calculator');
for (const [name, value] of query) {
  if ([...settingNames.map(attributeOf), 'lang'].includes(name)) element.setAttribute(name, value);
  else if (/^[a-z]+$/.test(name) && (name === 'font' || /^[#\w.,%() ]+$/.test(value)) && !/url/i.test(value)) {
    element.style.setProperty(`--napor-${name}`, value);
  }
}
document.documentElement.lang = query.get('lang') ?? navigator.language;
document.body.style.margin = '0';

// The results are the framing page's own question answered, so any page may hear them.
const tell = (message: object): void => parent.postMessage(message, '*');
for (const name of ['napor-result', 'napor-error', 'napor-warning'] as const)
  element.addEventListener(name, ({ type, detail }) => tell({ type, ...detail }));
new ResizeObserver(() => tell({ type: 'napor-height', height: element.offsetHeight })).observe(element);
document.body.append(element);
