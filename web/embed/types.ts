import type { CalculatorId, Inputs, Result } from '../../wasm/types.ts';

export interface ResultDetail {
  calculator: CalculatorId;
  /** As the form holds them. */
  inputs: Inputs;
  result: Result;
}

export interface ErrorDetail {
  /** What is wrong with the element's settings or its catalogue, in its language. */
  messages: string[];
}

/** `<napor-calculator>`. Each property but `result` is also an attribute, where an object is written as JSON. */
export interface NaporCalculatorElement extends HTMLElement {
  calculator: string | undefined;
  /** Inputs laid over the example. */
  values: Inputs | string | undefined;
  /** Fields that cannot be changed, and fields that are not shown: a list, or ids between spaces. */
  lock: readonly string[] | string | undefined;
  hide: readonly string[] | string | undefined;
  /** `si`, `norms` or `us`, then any `field:unit`, between spaces; or `{ field: unit }`. */
  units: Record<string, string> | string | undefined;
  /** The address of a JSON, CSV or XLSX catalogue, or the catalogue itself. */
  catalog: object | string | undefined;
  theme: 'light' | 'dark' | 'auto' | undefined;
  readonly result: Result | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    'napor-calculator': NaporCalculatorElement;
  }
  interface GlobalEventHandlersEventMap {
    'napor-result': CustomEvent<ResultDetail>;
    'napor-error': CustomEvent<ErrorDetail>;
  }
}
