import { readTape, writeTape } from './tape.ts';
import type { CalculateOptions, Description, PipeRange, Quantities, Result } from './types.ts';

/** What `bindings/module.cpp` exports. */
export interface Bindings {
  questionNumbers(count: number): Float64Array;
  questionTexts(bytes: number): Uint8Array;
  answerNumbers(): Float64Array;
  answerTexts(): Uint8Array;
  calculate(index: number, onProgress: ((share: number) => boolean) | undefined): void;
  describe(): void;
  quantities(): void;
  catalog(): void;
  parse(quantityIndex: number): void;
}

/** The default export of Emscripten's script. */
export type CreateBindings = (options: {
  locateFile: (file: string) => string;
  instantiateWasm: (
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ) => object;
}) => Promise<Bindings>;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** One running WebAssembly module: a few calculators, with the units and the catalogue. */
export class Core {
  /** Compiled, and so ready to be handed to a worker. */
  readonly module: WebAssembly.Module;
  readonly #bindings: Bindings;

  private constructor(bindings: Bindings, module: WebAssembly.Module) {
    this.#bindings = bindings;
    this.module = module;
  }

  /** Compiles from bytes, so that a host which serves wasm under the wrong type does no harm. */
  static async start(create: CreateBindings, code: BufferSource | WebAssembly.Module): Promise<Core> {
    const module = code instanceof WebAssembly.Module ? code : await WebAssembly.compile(code);
    return new Promise((resolve, reject) => {
      create({
        locateFile: (file) => file,
        instantiateWasm(imports, done) {
          WebAssembly.instantiate(module, imports)
            .then((instance) => done(instance, module))
            .catch(reject);
          return {};
        },
      }).then((bindings) => resolve(new Core(bindings, module)), reject);
    });
  }

  describe(): Description[] {
    this.#bindings.describe();
    return this.#answer() as Description[];
  }

  quantities(): Quantities {
    this.#bindings.quantities();
    return this.#answer() as Quantities;
  }

  catalog(): PipeRange[] {
    this.#bindings.catalog();
    return this.#answer() as PipeRange[];
  }

  /** `index` is the calculator's place in `describe()`. Errors come without their `message`. */
  calculate(index: number, inputs: unknown, { onProgress }: CalculateOptions = {}): Result {
    this.#ask(inputs);
    // An exception must not unwind through C++, which could not free its memory.
    const guarded = (share: number): boolean => {
      try {
        return onProgress?.(share) !== false;
      } catch {
        return false;
      }
    };
    this.#bindings.calculate(index, onProgress && guarded);
    return this.#answer(inputs) as Result;
  }

  parse(text: string, quantityIndex: number): number | undefined {
    this.#ask(text);
    this.#bindings.parse(quantityIndex);
    const value = this.#answer();
    return typeof value === 'number' ? value : undefined;
  }

  #ask(question: unknown): void {
    const { numbers, texts } = writeTape(question);
    this.#bindings.questionNumbers(numbers.length).set(numbers);
    // ASCII is written in place, in one pass. Any other text needs more room than it has characters.
    if (encoder.encodeInto(texts, this.#bindings.questionTexts(texts.length)).read === texts.length) return;
    const bytes = encoder.encode(texts);
    this.#bindings.questionTexts(bytes.length).set(bytes);
  }

  #answer(question?: unknown): unknown {
    const texts = decoder.decode(this.#bindings.answerTexts());
    return readTape(this.#bindings.answerNumbers(), texts, question);
  }
}
