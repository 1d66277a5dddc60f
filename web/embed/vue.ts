// Types alone: `napor/vue` loads the same element as `napor/element`.

import type { HTMLAttributes } from 'vue';
import type { Events, NaporCalculatorElement, Props } from './types.ts';

export type * from './types.ts';

interface Listeners {
  onNaporResult?: (event: Events['napor-result']) => void;
  onNaporError?: (event: Events['napor-error']) => void;
  onNaporWarning?: (event: Events['napor-warning']) => void;
}

declare module 'vue' {
  interface GlobalComponents {
    'napor-calculator': new () => NaporCalculatorElement & { $props: HTMLAttributes & Props & Listeners };
  }
}
