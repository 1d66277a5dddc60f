import type { Inputs } from '../../wasm/types.ts';
import { doubtsOf, notesBeyondConditions, verdictOf } from '../../wasm/verdict.ts';
import { leftFromExample } from '../form/example.ts';
import type { Form } from '../form/form.ts';
import { fileDoubts } from '../form/rows.ts';
import { said } from '../locales/phrases.ts';
import { readLink, writeLink } from '../navigation/link.ts';
import { summaryOf } from '../view/summary.ts';
import type { OpenCalculator } from '../view/view.ts';
import words from './embed.words.ts';
import { productsIn } from './products.ts';

// What leaves the element: a link back to the host's page, and an enquiry for the host's form.

/** The host gives its catalogue again itself, so only the choice of a material within it goes along. */
function ownInputs(form: Form, inputs: Inputs): Inputs {
  if (!form.maker) return inputs;
  const range = form.entry('range').text;
  return { ...Object.fromEntries(Object.entries(inputs).filter(([id]) => id !== 'catalog')), ...(range && { range }) };
}

/** The form as the part of a link after `#/`. */
export function stateOf(form: Form): string {
  const { inputs, origins } = form.draft;
  return writeLink(form.description.id, { inputs: ownInputs(form, inputs), origins }).slice(2);
}

/** `key` tells this element from the others on its page. */
export function linkTo(form: Form, key: string, base = location.href): string {
  const address = new URL(base, document.baseURI);
  // A page that routes by its hash keeps its route.
  const route = /^#[!/]/.test(address.hash) ? address.hash.replace(/[?&]napor[^=&]*=[^&]*/g, '') : '';
  const link = encodeURIComponent(stateOf(form));
  address.hash = '';
  return `${address.href}${route ? route + (route.includes('?') ? '&' : '?') : '#'}${encodeURIComponent(key)}=${link}`;
}

/** Fills the form from the page's address, if that is such a link. Returns what is wrong with it. */
export function followLink(form: Form, key: string): 'newer' | 'damaged' | undefined {
  const { hash } = location;
  const text = new URLSearchParams(hash.slice(/^#[!/]/.test(hash) ? hash.indexOf('?') + 1 : 1)).get(key);
  return text === null ? undefined : restore(form, text);
}

/** Undoes `stateOf`. What the host has fixed stays. Returns what is wrong with the text. */
export function restore(form: Form, text: string): 'newer' | 'damaged' | undefined {
  const { page, inputs, origins, whole, fault } = readLink(text);
  if (page !== form.description.id) return undefined;
  if (!inputs || !whole) return fault ?? 'damaged';
  const isFixed = ([id]: [string, unknown]): boolean => form.fixed.includes(id);
  const catalog = form.maker && form.field('catalog') && { catalog: [...form.maker.products] };
  const entries = [
    ...Object.entries(inputs).filter((entry) => !isFixed(entry)),
    ...Object.entries({ ...form.inputs.peek(), ...ownInputs(form, {}), ...catalog }).filter(isFixed),
  ];
  form.load(Object.fromEntries(entries), origins);
  return undefined;
}

function enquiryText(calculator: OpenCalculator): string {
  const { form } = calculator;
  const { book, ui } = form.words.peek();
  const { answer, maker, description } = form;
  const given = Object.entries(ownInputs(form, form.inputs.peek())).map(([id, input]) => {
    const [field, used] = [form.field(id), answer?.inputs[id] ?? input];
    const text =
      typeof used === 'object' ? String(used.length) : field && answer ? book.value(field, used) : String(used);
    return `${book.name(id)}: ${text.slice(0, 200)}${leftFromExample(form).includes(id) ? ` (${ui.origins.example})` : ''}`;
  });
  const title = book.vocabulary.titles[description.id]!;
  if (!answer) return [title, said(words.noAnswer, book), ...given].join('\n');
  const { headline, subject, verdictText } = summaryOf(calculator, answer);
  const warnings = notesBeyondConditions(answer).filter(({ kind }) => kind === 'warning');
  return [
    title,
    `${headline}. ${subject}`,
    verdictText,
    ...answer.checks.flatMap((check) => (check.passed ? [] : `✕ ${book.checkAt(check)}: ${book.comparison(check)}`)),
    ...[...new Set([...doubtsOf(answer), ...warnings])].map((note) => `! ${book.note(note)}`),
    ...fileDoubts(form).map((text) => `! ${text}`),
    ...answer.conditions.map((condition, index) => `${index + 1}. ${book.condition(condition)}`),
    ...(maker
      ? productsIn(maker, answer).map((product) => `${said(words.product, book)}: ${maker.label(product)}`)
      : []),
    '',
    ...given,
  ].join('\n');
}

/** The fields that a host's form posts: one for a person to read, one for a program, and the link if one is offered. */
export function addEnquiry(data: FormData, name: string, calculator: OpenCalculator, link?: string): void {
  const { answer, maker, description, inputs } = calculator.form;
  const result = answer && {
    verdict: verdictOf(answer),
    values: answer.values,
    conditions: answer.conditions,
    products: maker ? productsIn(maker, answer) : [],
  };
  data.set(name, enquiryText(calculator));
  data.set(
    `${name}-json`,
    JSON.stringify({
      calculator: description.id,
      inputs: ownInputs(calculator.form, inputs.peek()),
      verdict: 'refused',
      ...result,
    }),
  );
  if (link) data.set(`${name}-link`, link);
}
