import type { Problem } from '../../wasm/files/problems.ts';
import type { ReadOptions } from '../../wasm/files/reading.ts';
import type { CalculatorId, Inputs, Result, Row } from '../../wasm/types.ts';

export interface ResultDetail {
  calculator: CalculatorId;
  /** As the form holds them. */
  inputs: Inputs;
  result: Result;
  /** The rows of the catalogue that the answer is made of, in base units. */
  products: Row[];
}

export interface NoticeDetail {
  /** What is wrong with the element's settings or its catalogue, in its language. */
  messages: string[];
  /** The same for a program: a `code`, the `setting`, and in a catalogue the `sheet`, `line` and `column`. */
  problems: Problem[];
}

export type ErrorDetail = NoticeDetail;

export type Section =
  'drawing' | 'remedies' | 'results' | 'other-results' | 'checks' | 'charts' | 'advice' | 'tables' | 'working';

/** Each is a property, and an attribute with dashes in which an object is written as JSON. A list may be words between spaces. */
export interface Settings {
  calculator: string | undefined;
  /** Inputs laid over the example. */
  values: Inputs | string | undefined;
  /** Fields that cannot be changed, and fields that are not shown. */
  lock: readonly string[] | string | undefined;
  hide: readonly string[] | string | undefined;
  /** `si`, `norms` or `us`, then any `field:unit`, between spaces; or `{ field: unit }`. */
  units: Record<string, string> | string | undefined;
  /** The address of a JSON, CSV or XLSX catalogue, or the catalogue itself. */
  catalog: object | string | undefined;
  /** Its sheet, and what its columns are. */
  catalogOptions: ReadOptions | string | undefined;
  /** Of the catalogue's prices, as it is to be shown. */
  currency: string | undefined;
  theme: 'light' | 'dark' | 'auto' | undefined;
  /** The manufacturer's name, and the address of its logo. */
  brand: string | undefined;
  logo: string | undefined;
  /** `neutral` names other makers in the list of sources alone. It is the default with a brand. */
  citations: 'named' | 'neutral' | undefined;
  offer: readonly ('note' | 'link')[] | string | undefined;
  /** The page that a link opens; by default this one. */
  linkBase: string | undefined;
  hideSections: readonly Section[] | string | undefined;
  /** The height of the page's own fixed header, in pixels or with a unit; or `none` for an answer that scrolls away. */
  stickyTop: number | string | undefined;
  /** The `--napor-` properties without that prefix, for a page whose policy forbids a `style` attribute. */
  colours: Record<string, string> | string | undefined;
  /** Within a `<form>`, the result is posted under this name. */
  name: string | undefined;
}

/** In a template the calculator is written out, so a misspelt one can be caught. */
export type Props = Partial<Omit<Settings, 'calculator'>> & { calculator: CalculatorId };

export interface Events {
  'napor-result': CustomEvent<ResultDetail>;
  /** No calculator is shown. */
  'napor-error': CustomEvent<NoticeDetail>;
  /** The calculator is shown all the same. */
  'napor-warning': CustomEvent<NoticeDetail>;
}

/** `<napor-calculator>` */
export interface NaporCalculatorElement extends HTMLElement, Settings {
  readonly result: Result | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    'napor-calculator': NaporCalculatorElement;
  }
  interface GlobalEventHandlersEventMap {
    'napor-result': Events['napor-result'];
    'napor-error': Events['napor-error'];
    'napor-warning': Events['napor-warning'];
  }
}
