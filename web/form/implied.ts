import type { Inputs } from '../../wasm/types.ts';
import type { Form } from './form.ts';
import { impliedByPipeEdit } from './pipes.ts';

type Rule = NonNullable<Form['implied']>;

const emptied = (ids: readonly string[]): Partial<Inputs> => Object.fromEntries(ids.map((id) => [id, undefined]));

/**
 * Two of three quantities give the third, and each may be typed in one of several fields. With all three given, the
 * first of the other two is cleared, so list first what a designer would want found.
 */
export function twoOfThree(...quantities: (readonly string[])[]): Rule {
  return (form, id, text) => {
    const own = quantities.find((fields) => fields.includes(id));
    if (!own || text.trim() === '') return {};
    const others = quantities.filter((fields) => fields !== own);
    const crowded = others.every((fields) => fields.some((other) => form.isFilled(other)));
    return emptied([...own.filter((other) => other !== id), ...(crowded ? others[0]! : [])]);
  };
}

/** Typing one of these clears the rest. Fields that are listed together do not clear each other. */
export function onlyOne(...ways: (string | string[])[]): Rule {
  const groups = ways.map((way) => [way].flat());
  return (_, id, text) => {
    const own = groups.find((fields) => fields.includes(id));
    return own && text.trim() !== '' ? emptied(groups.filter((fields) => fields !== own).flat()) : {};
  };
}

function impliedByRule(form: Form, id: string, text: string): Partial<Inputs> {
  const changes = Object.entries(form.implied?.(form, id, text) ?? {});
  return Object.fromEntries(changes.filter(([other]) => !form.fixed.includes(other)));
}

/** What a change to one field means for the others. */
export function impliedByEdit(form: Form, id: string, text: string): Partial<Inputs> {
  return { ...impliedByPipeEdit(form, id, text), ...impliedByRule(form, id, text) };
}
