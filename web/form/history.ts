import { signal } from '@preact/signals';

const mostSteps = 200;

/** The states that a person has left, and those that they have undone. */
export class History<State> {
  readonly #past = signal<readonly State[]>([]);
  readonly #future = signal<readonly State[]>([]);
  /** Changes that follow each other under this name make one step: the keystrokes in a field, or a drag. */
  run: string | undefined;

  get canUndo(): boolean {
    return this.#past.value.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.value.length > 0;
  }

  record(before: State, run?: string): void {
    if (run === undefined || run !== this.run) this.#past.value = [...this.#past.peek().slice(1 - mostSteps), before];
    if (this.#future.peek().length > 0) this.#future.value = [];
    this.run = run;
  }

  /** Gives the state to go to, if there is one. */
  step(way: 'undo' | 'redo', now: State): State | undefined {
    const [from, to] = way === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    const state = from.peek().at(-1);
    if (state === undefined) return undefined;
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), now];
    this.run = undefined;
    return state;
  }

  clear(): void {
    this.#past.value = this.#future.value = [];
    this.run = undefined;
  }
}
