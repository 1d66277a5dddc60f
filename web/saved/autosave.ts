import { signal } from '@preact/signals';
import type { SavedCalculation } from '../../wasm/files/project.ts';
import { newCalculation, type CalculationRecord } from './records.ts';
import { add, amend, storageFault, type StorageFault } from './store.ts';

export type SaveState = 'saved' | 'saving' | StorageFault;

/** Equal for two versions of a calculation that need not both be kept. */
export const contentOf = ({ name, inputs, origins }: SavedCalculation): string =>
  JSON.stringify([name, inputs, origins]);

/** Writes one calculation as it changes: one write at a time, and always the latest. */
export class Autosave {
  readonly state = signal<SaveState>('saved');
  /** The record as last stored. It becomes another if this tab had to keep its version as a copy. */
  readonly record;
  readonly #nameOfCopy: (name: string) => string;
  #waiting: SavedCalculation | undefined;

  /** Give `record` as its form spells it, since opening a calculation is no change to write. */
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
    const record = this.record.peek();
    if (contentOf(record) === contentOf(calculation)) return;
    const { key, revision, project, variantOf } = record;
    const { name, inputs, origins } = calculation;
    const written = await amend<CalculationRecord>(key, (stored) =>
      stored.revision === revision && !stored.deleted
        ? { name, inputs, origins, changed: Date.now(), revision: revision + 1 }
        : undefined,
    );
    if (written) {
      this.record.value = written;
      return;
    }
    const copy = newCalculation(project, { ...calculation, name: this.#nameOfCopy(name) }, variantOf);
    await add(copy);
    this.#waiting &&= { ...this.#waiting, name: copy.name };
    this.record.value = copy;
  }
}
