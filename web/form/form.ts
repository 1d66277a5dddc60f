import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type {
  Answer,
  Description,
  Field,
  InputError,
  Inputs,
  Napor,
  QuantityId,
  Result,
  Row,
  UnitSystem,
} from '../../wasm/types.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import type { Background, Settled } from './background.ts';
import type { Locale } from '../locales/index.ts';
import {
  entryOf,
  inputOf,
  isList,
  listEntryOf,
  listInputOf,
  numberEntry,
  type Entry,
  type ListEntry,
} from './entries.ts';

export interface Words {
  book: Phrasebook;
  ui: Locale;
}

const noErrors: readonly InputError[] = [];

/** One calculator as a person has filled it in, with its answer. Several may live on one page. */
export class Form {
  readonly napor: Napor;
  readonly description: Description;
  /** Results are shown in the units picked in the fields, else in those of the unit system. */
  readonly words: ReadonlySignal<Words>;
  readonly inputs: ReadonlySignal<Inputs>;
  /** The latest result with the inputs that gave it. Only a calculator that runs in the background lags. */
  readonly settled: ReadonlySignal<Settled | undefined>;
  /** Absent while a long run is going on. */
  readonly result: ReadonlySignal<Result | undefined>;
  readonly #background = signal<Background | undefined>(undefined);
  #started = false;
  /** Called with the id of each field that a person changes. */
  onEdit?: (id: string) => void;
  /** The calculator's own rule for what typing `text` into a field does to the others. */
  implied?: (form: Form, id: string, text: string) => Partial<Inputs>;
  /** What a host page has locked or hidden, which that rule leaves alone. */
  fixed: readonly string[] = [];
  /** A manufacturer's pipes in base units, offered in place of the catalogue's. */
  products?: readonly Row[];

  /** The same empty list from one good answer to the next, so that what watches it is left in peace. */
  readonly #errors = computed(() => {
    const result = this.result.value;
    return !result || result.ok ? noErrors : result.errors;
  });
  readonly #language: Signal<Words>;
  readonly #system: Signal<UnitSystem>;
  readonly #entries = new Map<string, Signal<Entry | ListEntry>>();
  /** Inputs that came with a link or a file but are no field of this calculator. They are refused, not dropped. */
  readonly #strangers = signal<Inputs>({});

  constructor(napor: Napor, description: Description, words: Words, system: UnitSystem) {
    this.napor = napor;
    this.description = description;
    this.#language = signal(words);
    this.#system = signal(system);
    for (const field of description.inputs) this.#entries.set(field.id, signal(this.#entryOf(field, undefined)));

    const picked = computed(() => JSON.stringify(this.#pickedUnits()));
    this.words = computed(() => {
      const units = JSON.parse(picked.value) as Partial<Record<QuantityId, string>>;
      const { book, ui } = this.#language.value;
      const current = this.#system.value;
      return { ui, book: book.withUnits((quantity) => units[quantity] ?? book.quantities[quantity][current]) };
    });
    this.inputs = computed(() => this.#collect());
    this.settled = computed(() => {
      const background = this.#background.value;
      if (background) return background.settled.value;
      return { inputs: this.inputs.value, result: napor.calculate<string>(description.id, this.inputs.value) };
    });
    this.result = computed(() => (this.progress === undefined ? this.settled.value?.result : undefined));
  }

  /** Nothing runs there until `start`. */
  runIn(background: Background): void {
    this.#background.value = background;
  }

  /** Call it once the form is filled, so that no long run begins on inputs that are about to be replaced. */
  start(): void {
    const background = this.#background.peek();
    if (background && !this.#started) this.inputs.subscribe((inputs) => background.ask(inputs));
    this.#started = true;
  }

  /** The answer is not yet that of the inputs. */
  get busy(): boolean {
    return this.#background.value !== undefined && this.settled.value?.inputs !== this.inputs.value;
  }

  get progress(): number | undefined {
    return this.#background.value?.progress.value;
  }

  get answer(): Answer | undefined {
    const result = this.result.value;
    return result?.ok ? result : undefined;
  }

  get errors(): readonly InputError[] {
    return this.#errors.value;
  }

  field(id: string): Field | undefined {
    return this.description.inputs.find((field) => field.id === id);
  }

  entry(id: string): Entry {
    const entry = this.#entries.get(id)?.value;
    return entry && !isList(entry) ? entry : { text: '', unit: '' };
  }

  list(id: string): ListEntry {
    const entry = this.#entries.get(id)?.value;
    return entry && isList(entry) ? entry : { units: {}, rows: [] };
  }

  isFilled(id: string): boolean {
    return this.entry(id).text.trim() !== '' || this.list(id).rows.length > 0;
  }

  applies({ when, id }: Field): boolean {
    if (!when) return true;
    const chosen = this.entry(when.field).text;
    if (chosen) return when.is.includes(chosen);
    // With no choice made, a field that is given may make it, as a valve does the law of its flow.
    return this.isFilled(id) || when.is.includes(String(this.field(when.field)?.default));
  }

  /** What `inputs` would be had these been loaded. */
  respelled(inputs: Inputs): Inputs {
    const twin = new Form(this.napor, this.description, this.#language.peek(), this.#system.peek());
    twin.load(inputs);
    return twin.inputs.peek();
  }

  /** Replaces everything in the form. */
  load(inputs: Inputs): void {
    batch(() => {
      for (const field of this.description.inputs) this.#store(field.id, this.#entryOf(field, inputs[field.id]));
      this.#strangers.value = Object.fromEntries(Object.entries(inputs).filter(([id]) => !this.field(id)));
    });
  }

  /** Gives what brings the form back to how it stands now, each field as it was typed. */
  snapshot(): () => void {
    const entries = [...this.#entries].map(([id, slot]) => [id, slot.peek()] as const);
    return () => batch(() => entries.forEach(([id, entry]) => this.#store(id, entry)));
  }

  /** Sets some fields, and empties those given as undefined. A field keeps its unit unless its value names one. */
  assign(inputs: Partial<Inputs>): void {
    batch(() => {
      for (const [id, input] of Object.entries(inputs)) {
        const field = this.field(id);
        if (field) this.#store(id, this.#entryOf(field, input, this.entry(id).unit));
      }
    });
  }

  /** A person's change, with the changes to other fields that it implies. Filling one alternative empties the rest. */
  edit(id: string, entry: Entry | ListEntry, implied: Partial<Inputs> = {}): void {
    batch(() => {
      this.#store(id, entry);
      const group = this.isFilled(id) ? this.field(id)?.oneOf : undefined;
      for (const other of this.description.inputs) {
        if (group && other.oneOf === group && other.id !== id) this.assign({ [other.id]: undefined });
      }
      this.assign(implied);
    });
    this.onEdit?.(id);
  }

  /** The same amount in another unit. Text that is no number stays as it is. */
  converted(field: Field, entry: Entry, unit: string): Entry {
    const { book } = this.#language.value;
    const input = inputOf(field, entry, book.language);
    const base = field.quantity && input !== undefined ? this.napor.parse(String(input), field.quantity) : undefined;
    if (base === undefined || !field.quantity) return { text: entry.text, unit };
    return numberEntry(base, book.unit(field.quantity, unit), book.language);
  }

  convertedColumn(list: ListEntry, column: Field, unit: string): ListEntry {
    return {
      units: { ...list.units, [column.id]: unit },
      rows: list.rows.map((row) => {
        const cell = row[column.id];
        return cell ? { ...row, [column.id]: this.converted(column, cell, unit) } : row;
      }),
    };
  }

  setUnit(id: string, unit: string): void {
    const field = this.field(id);
    if (field) this.#store(id, this.converted(field, this.entry(id), unit));
  }

  setSystem(system: UnitSystem): void {
    if (system === this.#system.peek()) return;
    const { quantities } = this.#language.peek().book;
    batch(() => {
      this.#system.value = system;
      for (const { id, quantity, columns = [] } of this.description.inputs) {
        if (quantity) this.setUnit(id, quantities[quantity][system]);
        for (const column of columns) {
          if (!column.quantity) continue;
          this.#store(id, this.convertedColumn(this.list(id), column, quantities[column.quantity][system]));
        }
      }
    });
  }

  /** The amounts stay the same: a decimal comma becomes a point where the page turns English, and the reverse. */
  setLanguage(words: Words): void {
    // Storing the same words would make the inputs anew, and so begin a long run again.
    if (words.book.language === this.#language.peek().book.language) return;
    const [from, to] = words.book.language === 'ru' ? ['.', ','] : [',', '.'];
    const respell = (field: Field, entry: Entry): Entry =>
      field.type === 'number' && /^[-−]?\d+[.,]\d+$/.test(entry.text)
        ? { ...entry, text: entry.text.replace(from, to) }
        : entry;
    batch(() => {
      this.#language.value = words;
      for (const field of this.description.inputs) {
        if (!field.columns) this.#store(field.id, respell(field, this.entry(field.id)));
        for (const column of field.columns ?? []) {
          const list = this.list(field.id);
          const rows = list.rows.map((row) => {
            const cell = row[column.id];
            return cell ? { ...row, [column.id]: respell(column, cell) } : row;
          });
          this.#store(field.id, { ...list, rows });
        }
      }
    });
  }

  discardStranger(id: string): void {
    this.#strangers.value = Object.fromEntries(Object.entries(this.#strangers.value).filter(([key]) => key !== id));
  }

  #store(id: string, entry: Entry | ListEntry): void {
    const slot = this.#entries.get(id);
    if (slot) slot.value = entry;
  }

  #entryOf(field: Field, input: Inputs[string] | undefined, unit?: string): Entry | ListEntry {
    const { book } = this.#language.peek();
    const system = this.#system.peek();
    const usual = book.withUnits((quantity) => book.quantities[quantity][system]);
    return field.type === 'list' ? listEntryOf(field, input, usual) : entryOf(field, input, usual, unit);
  }

  /** Lengths and shares are left out: a main's length in km says nothing of how to show its depth. */
  #pickedUnits(): Partial<Record<QuantityId, string>> {
    const units: Partial<Record<QuantityId, string>> = {};
    const usual = (quantity: QuantityId): string => this.#language.value.book.quantities[quantity][this.#system.value];
    for (const { id, quantity } of this.description.inputs) {
      if (!quantity || quantity === 'length' || quantity === 'share') continue;
      const { unit } = this.entry(id);
      if (unit !== usual(quantity)) units[quantity] ??= unit;
    }
    return units;
  }

  #collect(): Inputs {
    const { language } = this.#language.value.book;
    const inputs: Inputs = { ...this.#strangers.value };
    for (const field of this.description.inputs) {
      if (!this.applies(field)) continue;
      const input =
        field.type === 'list'
          ? listInputOf(field, this.list(field.id), language)
          : inputOf(field, this.entry(field.id), language);
      if (input !== undefined) inputs[field.id] = input;
    }
    return inputs;
  }
}
