import type { Answer, Inputs, Message, QuantityId } from '../../wasm/types.ts';
import { digitsFor, roundTo } from '../../wasm/words/numbers.ts';
import { toUnit, type Phrasebook } from '../../wasm/words/phrasebook.ts';
import { pipeFields } from '../../wasm/inputs.ts';
import type { Form } from '../form/form.ts';

/**
 * By a remedy's code, the fields that it sets, or with undefined empties. Its figures come rounded as they are printed.
 * It gives nothing where no change of a field is the whole of the remedy.
 */
export type Remedies = Partial<
  Record<string, (remedy: Message, answer: Answer, form: Form) => Partial<Inputs> | undefined | false>
>;

const takePipe: Remedies[string] = ({ pipe }) => ({ pipe });

const common: Remedies = {
  'pipe-passes': takePipe,
  'class-passes': takePipe,
  'more-cover': ({ cover }) => ({ cover }),
  'cooler-water': ({ temperature }) => ({ temperature }),
};

/** A limit is rounded to the side that passes, as the remedy's sentence rounds it. */
function asPrinted(remedy: Message, book: Phrasebook): Message {
  const printed = { ...remedy };
  for (const [, key = '', format, side] of (book.vocabulary.remedies[remedy.code] ?? '').matchAll(
    /\{(\w+):([\w-]+?)([\^_])\}/g,
  )) {
    const base = remedy[key];
    if (typeof base !== 'number') continue;
    const unit = book.unit(format as QuantityId);
    const shown = toUnit(base, unit);
    const rounded = roundTo(shown, digitsFor(shown, format as QuantityId), side === '^' ? 'up' : 'down');
    printed[key] = (rounded - unit.zero) * unit.factor;
  }
  return printed;
}

/** What a tap on the remedy changes. Nothing, if that is not in this form or a host page has fixed it. */
export function changesOf(
  remedy: Message,
  answer: Answer,
  form: Form,
  own: Remedies = {},
): Partial<Inputs> | undefined {
  const changes = { ...common, ...own }[remedy.code]?.(asPrinted(remedy, form.words.value.book), answer, form);
  if (!changes) return undefined;
  // On a manufacturer's page no pipe of our catalogue may take the place of theirs.
  const fixed = form.maker && !answer.inputs.catalog ? [...form.fixed, ...pipeFields] : form.fixed;
  return Object.keys(changes).every((id) => form.field(id) && !fixed.includes(id)) ? changes : undefined;
}
