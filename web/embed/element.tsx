import { effect, untracked } from '@preact/signals';
import { render } from 'preact';
import type { Language, Result } from '../../wasm/types.ts';
import { addStyles } from '../components/styles.ts';
import { loadLocale, preferredLanguage } from '../locales/index.ts';
import { Embedded } from './Embedded.tsx';
import { prepare, type Prepared } from './prepare.ts';
import { productsIn } from './products.ts';
import {
  attributeOf,
  contentOf,
  detailOf,
  SettingError,
  settingNames,
  textOf,
  type Notice,
  type SettingName,
  type Settings,
} from './settings.ts';
import { addEnquiry, restore, stateOf } from './sharing.ts';
import { styles } from './styles.ts';

export type * from './types.ts';

async function noticesOf(error: unknown, language: Language): Promise<Notice[]> {
  if (error instanceof SettingError) return error.notices;
  const ui = await loadLocale(language).catch(() => undefined);
  return [{ problem: { code: 'load-failed' }, message: ui?.app.loadFailed ?? String(error) }];
}

function defineElement(): void {
  class NaporCalculator extends HTMLElement {
    static readonly observedAttributes = [...settingNames.map(attributeOf), 'lang'];

    /** So that the browser keeps what was typed, for the way back from the page that an enquiry leads to. */
    static readonly formAssociated = true;

    static {
      for (const name of settingNames) {
        Object.defineProperty(this.prototype, name, {
          get(this: NaporCalculator) {
            return this.#settings[name];
          },
          set(this: NaporCalculator, value: unknown) {
            this.#change(name, value);
          },
        });
      }
    }

    readonly #settings: Settings = {};
    /** As each setting was when it was last set, since its object may be changed in place. */
    readonly #contents = new Map<string, string | undefined>();
    readonly #mount = document.createElement('div');
    readonly #changed = new Set<string>();
    #prepared: Prepared | undefined;
    #stopEvents: (() => void) | undefined;
    #dropStyles: (() => void) | undefined;
    #connection: AbortController | undefined;
    readonly #internals = 'attachInternals' in this ? this.attachInternals() : undefined;
    #restored: string | undefined;
    #warned = '';
    #turn = 0;

    constructor() {
      super();
      const root = this.attachShadow({ mode: 'open' });
      addStyles(root, styles);
      root.append(this.#mount);
    }

    get result(): Result | undefined {
      return this.#prepared?.form.result.peek();
    }

    connectedCallback(): void {
      // A property set before this script arrived lies on the element itself, and hides the accessor.
      for (const name of settingNames.filter((setting) => Object.hasOwn(this, setting))) {
        const value: unknown = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        this.#change(name, value);
      }
      const { signal } = (this.#connection = new AbortController());
      this.getRootNode().addEventListener('formdata', (event) => this.#enquire(event as FormDataEvent), {
        signal,
        capture: true,
      });
      addEventListener('hashchange', () => this.#prepared?.link && this.#change('address', location.hash), { signal });
      void this.#update();
    }

    disconnectedCallback(): void {
      this.#turn++;
      this.#connection?.abort();
      this.#stopEvents?.();
      this.#stopEvents = undefined;
      render(null, this.#mount);
    }

    attributeChangedCallback(attribute: string, _: string | null, value: string | null): void {
      this.#change(settingNames.find((name) => attributeOf(name) === attribute) ?? 'lang', value ?? undefined);
    }

    formStateRestoreCallback(state: unknown): void {
      if (typeof state !== 'string') return;
      this.#restored = state;
      if (this.isConnected) void this.#update();
    }

    #change(name: SettingName | 'lang' | 'address', value: unknown): void {
      if (name !== 'lang' && name !== 'address') this.#settings[name] = value;
      const content = contentOf(value);
      // After a failure the same setting is another try.
      if (content === this.#contents.get(name) && this.#prepared && name !== 'address') return;
      this.#contents.set(name, content);
      this.#changed.add(name);
      if (this.isConnected) void this.#update();
    }

    #enquire({ target, formData }: FormDataEvent): void {
      const name = textOf(this.#settings.name);
      const owner = this.getAttribute('form');
      const isOwn = owner === null ? target === this.closest('form') : (target as Element).getAttribute('id') === owner;
      if (!name || !isOwn || !this.#prepared) return;
      addEnquiry(formData, name, this.#prepared, this.#prepared.link?.());
      this.#internals?.setFormValue(null, stateOf(this.#prepared.form));
    }

    async #update(): Promise<void> {
      const turn = ++this.#turn;
      const wanted = (): boolean => turn === this.#turn;
      // Settings made in one go are taken together.
      await Promise.resolve();
      if (!wanted()) return;
      const language = preferredLanguage([this.closest('[lang]')?.getAttribute('lang') ?? '', ...navigator.languages]);
      const last = this.#prepared;
      const outcome = await prepare(
        this,
        { settings: this.#settings, changed: this.#changed, last },
        language,
        wanted,
      ).catch((error: unknown) => noticesOf(error, language));
      if (!outcome || !wanted()) return;

      this.#changed.clear();
      const prepared = (this.#prepared = Array.isArray(outcome) ? undefined : outcome);
      if (prepared && this.#restored) restore(prepared.form, this.#restored);
      this.#restored = undefined;
      if (prepared?.form !== last?.form) {
        this.#stopEvents?.();
        this.#stopEvents = undefined;
        last?.form.close();
        render(null, this.#mount);
      }
      this.#dropStyles?.();
      this.#dropStyles = addStyles(this.shadowRoot!, prepared?.look.css ?? '');
      const detail = detailOf(Array.isArray(outcome) ? outcome : outcome.notices);
      render(
        <Embedded content={prepared ?? detail.messages} language={language} theme={this.#settings.theme} />,
        this.#mount,
      );
      const told = JSON.stringify([Boolean(prepared), detail]);
      const isNews = told !== this.#warned && detail.messages.length > 0;
      this.#warned = told;
      if (isNews) this.#tell(prepared ? 'napor-warning' : 'napor-error', detail);
      if (prepared && wanted()) this.#stopEvents ??= this.#tellResults(prepared);
    }

    #tellResults({ form }: Prepared): () => void {
      return effect(() => {
        if (form.busy) return;
        const { answer, maker } = form;
        const detail = { calculator: form.description.id, ...form.settled.value };
        // A copy, so that the page may do with it as it likes.
        untracked(() =>
          this.#tell(
            'napor-result',
            structuredClone({ ...detail, products: maker && answer ? productsIn(maker, answer) : [] }),
          ),
        );
      });
    }

    #tell(type: string, detail: object): void {
      this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    }
  }

  customElements.define('napor-calculator', NaporCalculator);
}

// The script may be on a page twice, or be imported on a server.
if (typeof customElements !== 'undefined' && !customElements.get('napor-calculator')) defineElement();
