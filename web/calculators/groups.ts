import type { Phrases } from '../locales/phrases.ts';

/** The titles and the folded fields that many calculators' groups have in common. */
export const titles = {
  pipe: ['Pipe', 'Труба'],
  duty: ['Flow and pressure', 'Расход и давление'],
  ground: ['Ground', 'Грунт'],
  friction: ['Friction and liquid', 'Потери и жидкость'],
  limits: ['Limits', 'Ограничения'],
  factors: ['Design factors', 'Коэффициенты'],
} satisfies Phrases;

/** The other ways to give a pipe. */
export const pipeSizes = ['outerDiameter', 'wall', 'bore'] as const;

/** For `asks`: a pipe, however it is given. */
export const anyPipe = ['pipe', 'outerDiameter', 'bore'] as const;

export const frictionFields = ['frictionLaw', 'roughness', 'hazenWilliamsC', 'kinematicViscosity'] as const;
