import { batch, computed, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Draft, Origin, Origins } from '../../wasm/shapes.ts';
import type {
  Answer,
  Description,
  Field,
  InputError,
  Inputs,
  Napor,
  QuantityId,
  Result,
  UnitSystem,
} from '../../wasm/types.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import type { Locale } from '../locales/index.ts';
import type { Background, Settled } from './background.ts';
import {
  entryOf,
  inputOf,
  isBlank,
  isBlankRow,
  isList,
  listEntryOf,
  listInputOf,
  type Entry,
  type ListEntry,
} from './entries.ts';
import { History } from './history.ts';
import type { Maker } from './maker.ts';
import { addOrigins, allFrom, byPlace, keepingCells, withOrigins } from './origins.ts';
import { inLanguage, inSystem } from './units.ts';

export interface Words {
  book: Phrasebook;
  ui: Locale;
}

/** All that a change can change. */
interface State {
  entries: (Entry | ListEntry)[];
  strangers: Inputs;
  /** What the entries are spelt in. */
  words: Words;
  system: UnitSystem;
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
  readonly history = new History<State>();
  /** What the form opens with. */
  example: Inputs;
  /** Those of the example's fields that a host page has given, and that stand as typed. */
  given: readonly string[] = [];
  /** The choices that say which question is asked. They are no figures of the example, and outlast it. */
  modes: readonly string[] = [];
  /** The fields of the question, each with the others that would do in its place. */
  asks: readonly (readonly string[])[] = [];
  /** The calculator's own rule for what typing `text` into a field does to the others. */
  implied?: (form: Form, id: string, text: string) => Partial<Inputs>;
  /** What a host page has locked or hidden, which nothing here may change. */
  fixed: readonly string[] = [];
  /** On a manufacturer's page that has a catalogue. */
  maker?: Maker;
  /** What a host page does to a text that is fetched apart from the words. */
  reword?: (text: string) => string;

  readonly #background = signal<Background | undefined>(undefined);
  #started = false;
  #changing = false;
  /** The same empty list from one good answer to the next, so that what watches it is left in peace. */
  readonly #errors = computed(() => {
    const result = this.result.value;
    return !result || result.ok ? noErrors : result.errors;
  });
  readonly #language: Signal<Words>;
  readonly #system: Signal<UnitSystem>;
  readonly #fields: Map<string, Field>;
  readonly #entries = new Map<string, Signal<Entry | ListEntry>>();
  /** Inputs that came with a link or a file but are no field of this calculator. They are refused, not dropped. */
  readonly #strangers = signal<Inputs>({});

  constructor(napor: Napor, description: Description, words: Words, system: UnitSystem) {
    this.napor = napor;
    this.description = description;
    this.example = description.example;
    this.#language = signal(words);
    this.#system = signal(system);
    this.#fields = new Map(description.inputs.map((field) => [field.id, field]));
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

  /**
   * Call it once the form is filled, so that no long run begins on inputs that are about to be replaced.
   * What fills it cannot be undone, except for `last`.
   */
  start(last?: () => void): void {
    if (!this.#started) this.history.clear();
    if (last) this.change(last);
    if (this.#started) return;
    this.#started = true;
    const background = this.#background.peek();
    if (background) this.inputs.subscribe((inputs) => background.ask(inputs));
  }

  /** Ends a long run and its worker, for a form that will not be used again. */
  close(): void {
    this.#background.peek()?.close();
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

  /** The answer, or through a long run the one before it, which is then to be shown as stale. */
  get lastAnswer(): Answer | undefined {
    const result = this.settled.value?.result;
    return result?.ok ? result : undefined;
  }

  get errors(): readonly InputError[] {
    return this.#errors.value;
  }

  get draft(): Draft {
    const inputs = this.inputs.value;
    const origins: Origins = {};
    for (const id of Object.keys(inputs)) addOrigins(origins, id, this.whole(id));
    return Object.keys(origins).length > 0 ? { inputs, origins } : { inputs };
  }

  field(id: string): Field | undefined {
    return this.#fields.get(id);
  }

  whole(id: string): Entry | ListEntry {
    return this.#entries.get(id)?.value ?? { text: '', unit: '' };
  }

  entry(id: string): Entry {
    const entry = this.whole(id);
    return isList(entry) ? { text: '', unit: '' } : entry;
  }

  list(id: string): ListEntry {
    const entry = this.whole(id);
    return isList(entry) ? entry : { units: {}, rows: [] };
  }

  isFilled(id: string): boolean {
    const entry = this.whole(id);
    return isList(entry) ? !entry.rows.every(isBlankRow) : !isBlank(entry);
  }

  applies({ when, id }: Field): boolean {
    if (!when) return true;
    const chosen = this.entry(when.field).text;
    if (chosen) return when.is.includes(chosen);
    // With no choice made, a field that is given may make it, as a valve does the law of its flow.
    return this.isFilled(id) || when.is.includes(String(this.field(when.field)?.default));
  }

  /** What `draft` would be had this been loaded. */
  respelled({ inputs, origins }: Draft): Draft {
    const twin = new Form(this.napor, this.description, this.#language.peek(), this.#system.peek());
    twin.load(inputs, origins);
    return twin.draft;
  }

  /** All that `work` does to the form is one step to undo. So are changes in a row that name the same `run`. */
  change(work: () => void, run?: string): void {
    if (this.#changing) return work();
    const before = this.#state();
    this.#changing = true;
    batch(() => {
      try {
        untracked(work);
      } finally {
        this.#changing = false;
      }
      const { entries, strangers } = this.#state();
      const same = strangers === before.strangers && entries.every((entry, i) => entry === before.entries[i]);
      if (!same) this.history.record(before, run);
    });
  }

  step(way: 'undo' | 'redo'): void {
    batch(() => {
      const state = this.history.step(way, this.#state());
      if (state) this.#restore(state);
    });
  }

  /** Replaces everything in the form. */
  load(inputs: Inputs, origins?: Origins): void {
    const places = byPlace(origins);
    this.change(() => {
      for (const field of this.description.inputs)
        this.#store(field.id, withOrigins(field.id, this.#entryOf(field, inputs[field.id]), places));
      this.#strangers.value = Object.fromEntries(Object.entries(inputs).filter(([id]) => !this.field(id)));
    });
  }

  /** Sets some fields, and empties those given as undefined. A field keeps its unit unless its value names one. */
  assign(inputs: Partial<Inputs>, from?: Origin): void {
    const places = byPlace(from && allFrom(from, inputs));
    this.change(() => {
      for (const [id, input] of Object.entries(inputs)) {
        const field = this.field(id);
        if (!field || (input === undefined && !this.isFilled(id))) continue;
        const before = this.whole(id);
        this.#store(id, keepingCells(before, withOrigins(id, this.#entryOf(field, input, before), places)));
      }
    });
  }

  /** Filling one alternative empties the rest. `editField` also makes the other changes that an edit implies. */
  edit(id: string, entry: Entry | ListEntry): void {
    this.change(() => {
      this.#store(id, entry);
      const group = this.isFilled(id) ? this.field(id)?.oneOf : undefined;
      for (const other of this.description.inputs) {
        if (group && other.oneOf === group && other.id !== id) this.assign({ [other.id]: undefined });
      }
    });
  }

  discardStranger(id: string): void {
    const others = Object.entries(this.#strangers.peek()).filter(([key]) => key !== id);
    this.change(() => (this.#strangers.value = Object.fromEntries(others)));
  }

  setSystem(system: UnitSystem): void {
    if (system !== this.#system.peek()) this.#respell(() => (this.#system.value = system));
  }

  setLanguage(words: Words): void {
    // Storing the same words would make the inputs anew, and so begin a long run again.
    if (words.book.language !== this.#language.peek().book.language) this.setWords(words);
  }

  setWords(words: Words): void {
    this.#respell(() => (this.#language.value = words));
  }

  /** The amounts stay the same, so there is nothing to undo. */
  #respell(change: () => unknown): void {
    const before = this.#state();
    batch(() => {
      change();
      this.#restore(before);
    });
    this.history.run = undefined;
  }

  #state(): State {
    return {
      entries: [...this.#entries.values()].map((slot) => slot.peek()),
      strangers: this.#strangers.peek(),
      words: this.#language.peek(),
      system: this.#system.peek(),
    };
  }

  /** In the language and the units of today. */
  #restore({ entries, strangers, words, system }: State): void {
    const [{ book }, current] = [this.#language.peek(), this.#system.peek()];
    this.#strangers.value = strangers;
    this.description.inputs.forEach((field, index) => {
      let entry = entries[index]!;
      if (words.book.language !== book.language) entry = inLanguage(field, entry, book.language);
      if (system !== current) entry = inSystem(this.napor, book, field, entry, current);
      this.#store(field.id, entry);
    });
  }

  #store(id: string, entry: Entry | ListEntry): void {
    const slot = this.#entries.get(id);
    if (slot) slot.value = entry;
  }

  /** In the units of `like`, or else in the usual ones. */
  #entryOf(field: Field, input: Inputs[string] | undefined, like?: Entry | ListEntry): Entry | ListEntry {
    const { book } = this.#language.peek();
    const system = this.#system.peek();
    const usual = book.withUnits((quantity) => book.quantities[quantity][system]);
    if (field.type === 'list') return listEntryOf(field, input, usual, (like as ListEntry | undefined)?.units);
    return entryOf(field, input, usual, (like as Entry | undefined)?.unit);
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
    return this.maker?.adjust(inputs) ?? inputs;
  }
}
