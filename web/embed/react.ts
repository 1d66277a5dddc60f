// Types alone: `napor/react` loads the same element as `napor/element`.

import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Events, NaporCalculatorElement, Props } from './types.ts';

export type * from './types.ts';

type Listeners = { [Type in keyof Events as `on${Type}`]?: (event: Events[Type]) => void };

export type ElementProps = DetailedHTMLProps<HTMLAttributes<NaporCalculatorElement>, NaporCalculatorElement> &
  Props &
  Listeners;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's types take a new element in no other way
  namespace JSX {
    interface IntrinsicElements {
      'napor-calculator': ElementProps;
    }
  }
}
