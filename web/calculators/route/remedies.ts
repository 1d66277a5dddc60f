import type { Remedies } from '../../view/remedies.ts';

export const remedies: Remedies = {
  /** Leaves in the form exactly the inputs that were tried. */
  'these-inputs-pass': (remedy, _, form) => {
    const members = Object.entries(remedy).filter(([id]) => form.field(id));
    // A new choice may bring back a field that was filled in earlier and has been out of play since.
    const idle = form.description.inputs.filter((field) => !form.applies(field) && form.isFilled(field.id));
    const emptied = [
      ...String(remedy.without ?? '')
        .split(' ')
        .filter(Boolean),
      ...idle.map(({ id }) => id),
    ];
    return { ...Object.fromEntries(emptied.map((id) => [id, undefined])), ...Object.fromEntries(members) };
  },
};
