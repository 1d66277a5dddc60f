import { signal } from '@preact/signals';
import { workers } from '../../wasm/generated/workers.ts';
import { loadCore, moduleOf } from '../../wasm/modules.ts';
import type { CalculatorId, Inputs, Napor, Result } from '../../wasm/types.ts';
import type { Question, Reply } from '../../wasm/worker.ts';

export interface Settled {
  inputs: Inputs;
  result: Result;
}

/** A run that ends within this is waited for: that is quicker than starting another worker. */
const patience = 40;

/** How long the page's own thread tries while the worker's script is not yet fetched, in ms. */
const firstTry = 50;

/** `on-demand` gives its first answer on the page, and fetches the worker's script for the next or for a long run. */
export type WorkerUse = 'always' | 'on-demand';

type WorkerScript = () => Promise<{ default: new () => Worker }>;

/** Runs a long calculator in a worker. A new question cancels the old; where no worker may start, it runs here. */
export class Background {
  readonly settled = signal<Settled | undefined>(undefined);
  /** The share done, once a run has gone on long enough to notice. */
  readonly progress = signal<number | undefined>(undefined);

  readonly #napor: Napor;
  readonly #calculator: CalculatorId;
  readonly #module: WebAssembly.Module;
  /** How long the page's own thread may try first, in ms. */
  readonly #budget: number;
  /** Until it has been fetched, or has failed. */
  #script: WorkerScript | undefined;
  #Worker: (new () => Worker) | undefined;
  #worker: Worker | undefined;
  #wanted: Inputs | undefined;
  #running: Inputs | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  private constructor(napor: Napor, calculator: CalculatorId, module: WebAssembly.Module, budget: number) {
    this.#napor = napor;
    this.#calculator = calculator;
    this.#module = module;
    this.#budget = budget;
  }

  /** On another's page a worker may be against its policy, so there only a run that is really long asks for one. */
  static async open(napor: Napor, calculator: CalculatorId, use: WorkerUse, embedded: boolean): Promise<Background> {
    const id = moduleOf(calculator);
    const [core, script] = await Promise.all([loadCore(id), use === 'always' ? workers[id]?.() : undefined]);
    const background = new Background(napor, calculator, core.module, embedded ? 100 : 0);
    background.#Worker = script?.default;
    if (!script) background.#script = workers[id];
    return background;
  }

  ask(inputs: Inputs): void {
    if (this.#wanted && this.#script && this.#budget === 0) void this.#fetchWorker(this.#script);
    this.#wanted = inputs;
    clearTimeout(this.#timer);
    if (!this.#running) this.#start(inputs);
    else this.#timer = setTimeout(() => (this.#stop(), this.#start(inputs)), patience);
  }

  /** Ends the run in hand, and its worker. */
  close(): void {
    clearTimeout(this.#timer);
    this.#stop();
  }

  #start(inputs: Inputs): void {
    if (this.#budget > 0 || !this.#Worker) {
      const until = performance.now() + (this.#Worker || this.#script ? this.#budget || firstTry : Infinity);
      const result = this.#napor.calculate<string>(this.#calculator, inputs, {
        onProgress: () => performance.now() < until,
      });
      if (result.ok || result.errors[0]?.code !== 'cancelled') return this.#settle(inputs, result);
    }
    if (this.#script) {
      this.progress.value = 0;
      return void this.#fetchWorker(this.#script).then(() => this.#wanted === inputs && this.ask(inputs));
    }
    this.#running = inputs;
    try {
      this.#worker ??= Object.assign(new this.#Worker!(), {
        onmessage: ({ data }: MessageEvent<Reply>) => this.#hear(data),
        onerror: () => this.#doWithout(),
        onmessageerror: () => this.#doWithout(),
      });
      this.#worker.postMessage({ module: this.#module, calculator: this.#calculator, inputs } satisfies Question);
    } catch {
      this.#doWithout();
    }
  }

  async #fetchWorker(script: WorkerScript): Promise<void> {
    this.#Worker = (await script().catch(() => undefined))?.default;
    this.#script = undefined;
  }

  #hear(reply: Reply): void {
    const inputs = this.#running;
    if (!inputs) return;
    if ('progress' in reply) {
      this.progress.value = reply.progress;
      return;
    }
    this.#running = undefined;
    clearTimeout(this.#timer);
    if (this.#wanted && inputs !== this.#wanted) return this.#start(this.#wanted);
    // A refusal is immediate, and is worded on this side.
    this.#settle(inputs, reply.result.ok ? reply.result : this.#napor.calculate<string>(this.#calculator, inputs));
  }

  #settle(inputs: Inputs, result: Result): void {
    this.settled.value = { inputs, result };
    this.progress.value = undefined;
  }

  #stop(): void {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = this.#running = undefined;
    this.progress.value = 0;
  }

  #doWithout(): void {
    this.#stop();
    clearTimeout(this.#timer);
    this.#Worker = undefined;
    if (this.#wanted) this.#start(this.#wanted);
  }
}
