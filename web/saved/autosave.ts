import { signal } from '@preact/signals';
import type { SavedCalculation } from '../../wasm/files/project.ts';
import { add, amend, newCalculation, storageFault, type CalculationRecord } from './store.ts';

export type SaveState = 'saved' | 'saving' | 'full' | 'blocked';

/** Writes one calculation as it changes: one write at a time, and always the latest. */
export class Autosave {
  readonly state = signal<SaveState>('saved');
  /** The record as last stored. It becomes another if this tab had to keep its version as a copy. */
  readonly record;
  readonly #nameOfCopy: (name: string) => string;
  #waiting: SavedCalculation | undefined;

  constructor(record: CalculationRecord, nameOfCopy: (name: string) => string) {
    this.record = signal(record);
    this.#nameOfCopy = nameOfCopy;
  }

  save(calculation: SavedCalculation): void {
    this.#waiting = calculation;
    if (this.state.peek() !== 'saving') void this.#drain();
  }

  async #drain(): Promise<void> {
    this.state.value = 'saving';
    try {
      for (let next = this.#waiting; next; next = this.#waiting) {
        this.#waiting = undefined;
        await this.#write(next);
      }
      this.state.value = 'saved';
    } catch (error) {
      this.state.value = storageFault(error);
    }
  }

  async #write(calculation: SavedCalculation): Promise<void> {
    const { key, revision, project, name, inputs } = this.record.peek();
    if (JSON.stringify([name, inputs]) === JSON.stringify([calculation.name, calculation.inputs])) return;
    const written = await amend<CalculationRecord>(key, (stored) =>
      stored.revision === revision && !stored.deleted ? { ...calculation, revision: revision + 1 } : undefined,
    );
    if (written) {
      this.record.value = written;
      return;
    }
    const copy = newCalculation(project, { ...calculation, name: this.#nameOfCopy(calculation.name) });
    await add(copy);
    this.#waiting &&= { ...this.#waiting, name: copy.name };
    this.record.value = copy;
  }
}
