import type { Inputs, Row } from '../../wasm/types.ts';

/** What a manufacturer's page lays over a form. */
export interface Maker {
  /** Its pipes in base units, offered in place of the catalogue's. */
  products: readonly Row[];
  /** The product that a form's inputs or a list's row name, by our name for it or by its sizes. */
  productOf: (pipe: Partial<Inputs>) => Row | undefined;
  /** The changes to a form that pick a product. */
  inputsOf: (product: Row) => Partial<Inputs>;
  label: (product: Row) => string;
  /** The inputs with the maker's own class for each pipe that it sells. */
  adjust: (inputs: Inputs) => Inputs;
  /** What the reader should know of a pipe that is no product, or has no class. */
  doubts: () => string[];
}
