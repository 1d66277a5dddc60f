import { pipeFields } from '../../wasm/inputs.ts';
import type { Answer, Check, Inputs, Message, Row } from '../../wasm/types.ts';
import type { Maker } from '../form/maker.ts';
import { said } from '../locales/phrases.ts';
import { changesOf } from './remedies.ts';
import type { OpenCalculator } from './view.ts';

const words = {
  passes: ['{name:text} passes.', 'Проходит {name:text}.'],
  none: ['No nearby pipe of the catalogue passes.', 'Ни одна из близких труб каталога не проходит.'],
} as const;

/** A remedy as it is shown, with what its button changes if it has one. */
export interface Offer {
  code: string;
  text: string;
  changes?: Partial<Inputs>;
}

/** Each try is a whole calculation. */
const mostTries = 8;

const namesPipe = (remedy: Message): boolean => ['pipe', 'wall', 'sdr'].some((detail) => detail in remedy);

/** To the core a maker's class is a typed one, which no thicker wall would raise. Another product has its own. */
const withOtherPipe = (remedies: readonly Message[]): readonly Message[] =>
  remedies.some(({ code }) => code === 'lower-pressure') && !remedies.some(namesPipe)
    ? [{ code: 'other-product', pipe: '' }, ...remedies]
    : remedies;

/** The lightest product that passes the check and fails no other anew: of this diameter, or else of the next few. */
function productOffer(
  { form, view }: OpenCalculator,
  maker: Maker,
  answer: Answer,
  check: Check,
  remedy: Message,
): Offer {
  const { book } = form.words.value;
  const size = ({ outerDiameter }: Partial<Inputs>): number => Number(outerDiameter ?? 0);
  const own = maker.productOf(answer.inputs);
  const from = size(own ?? answer.inputs);
  const failing = answer.checks.flatMap(({ id, passed }) => (passed || id === check.id ? [] : id));
  // The calculator may change more with the pipe, such as keeping its flow.
  const besides = view.remedies?.[remedy.code]?.(remedy, answer, form) || {};
  const changesTo = (product: Row): Partial<Inputs> =>
    Object.fromEntries(Object.entries({ ...besides, ...maker.inputsOf(product) }).filter(([id]) => form.field(id)));
  const passes = (product: Row): boolean => {
    const given = Object.entries({ ...form.inputs.peek(), ...changesTo(product) }).filter(
      ([, input]) => input !== undefined,
    );
    const result = form.napor.calculate<string>(form.description.id, Object.fromEntries(given));
    const made = result.ok && result.checks.some(({ id }) => id === check.id);
    return made && result.checks.every(({ id, passed }) => passed || failing.includes(id));
  };
  const found = maker.products
    .filter((product) => product !== own && size(product) > from - 1e-5)
    .sort((a, b) => size(a) - size(b) || Number(a.wall) - Number(b.wall))
    .slice(0, view.background ? mostTries / 2 : mostTries)
    .find(passes);
  if (!found) return { code: 'no-product-passes', text: said(words.none, book) };
  const free = !pipeFields.some((id) => form.fixed.includes(id) && id !== 'material');
  const mayChange = free && (!form.fixed.includes('material') || found.material === answer.inputs.material);
  const applies = view.remedies?.[remedy.code] === undefined || Object.keys(besides).length > 0;
  return {
    code: 'product-passes',
    text: said(words.passes, book, { name: maker.label(found) }),
    changes: mayChange && applies ? changesTo(found) : undefined,
  };
}

/** What would make a failed design pass. On a manufacturer's page no pipe of ours is named in place of theirs. */
export function offersOf(calculator: OpenCalculator, answer: Answer, except: readonly string[] = []): Offer[] {
  const { form, view } = calculator;
  const { book } = form.words.value;
  // A calculator that has the catalogue itself keeps to it.
  const maker = form.field('pipe') && !answer.inputs.catalog ? form.maker : undefined;
  const offers = answer.checks.flatMap((check) =>
    (maker ? withOtherPipe(check.remedies) : check.remedies)
      .filter(({ code }) => !except.includes(code))
      .map((remedy): Offer => {
        const changes = changesOf(remedy, answer, form, view.remedies);
        const ofPipe =
          namesPipe(remedy) ||
          Object.keys(view.remedies?.[remedy.code]?.(remedy, answer, form) || {}).some((id) => pipeFields.includes(id));
        return maker && ofPipe
          ? productOffer(calculator, maker, answer, check, remedy)
          : { code: remedy.code, text: book.remedy(remedy), changes };
      }),
  );
  return [...new Map(offers.map((offer) => [offer.text, offer])).values()];
}
