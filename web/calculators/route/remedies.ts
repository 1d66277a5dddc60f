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
  'route-pipe-passes': ({ pipe }) => ({ pipe }),
  'backfill-passes': ({ backfill, compaction }) => ({ backfill, compaction }),
  'allow-velocity': ({ velocity }) => ({ maxVelocity: Math.ceil(100 * Number(velocity)) / 100 }),
  'allow-class': ({ pressure }) => ({ pressureClass: pressure }),
  'soften-trip': () => ({ airVolume: undefined, connectionBore: undefined }),
  'soften-closure': () => ({ closingTime: undefined }),
  'pump-faster': ({ flow }) => ({ flow }),
  'flush-the-main': ({ flow }) => ({ meanFlow: flow }),
  'grind-the-solids': ({ bore }) => ({ minBore: bore }),
  'flatten-walls': ({ sideSlope }) => ({ sideSlope }),
  'shore-walls': () => ({ walls: 'shored', sideSlope: undefined }),
  'test-in-sections': ({ length }) => ({ testSectionLength: length }),
  'raise-start': ({ head }, { inputs: { startHead, maxStartHead } }) =>
    typeof startHead === 'number' && {
      startHead: startHead + Number(head),
      ...(typeof maxStartHead === 'number' && { maxStartHead: maxStartHead + Number(head) }),
    },
};
