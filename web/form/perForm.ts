import type { Form } from './form.ts';

/** State that lasts as long as its form. A component's own would be lost with the results during every long run. */
export function perForm<State>(create: () => State): (form: Form) => State {
  const states = new WeakMap<Form, State>();
  return (form) => {
    if (!states.has(form)) states.set(form, create());
    return states.get(form)!;
  };
}
