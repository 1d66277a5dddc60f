import { effect, untracked } from '@preact/signals';
import { render, type JSX } from 'preact';
import type { Language, Result } from '../../wasm/types.ts';
import { loadWords } from '../calculators/open.ts';
import type { Restrictions } from '../fields/Fields.tsx';
import { prefersDark } from '../components/scheme.ts';
import { loadLocale, preferredLanguage } from '../locales/index.ts';
import css from '../styles/calculator.css?inline';
import mapCss from '../styles/map.css?inline';
import previewCss from '../styles/preview.css?inline';
import routeCss from '../styles/route.css?inline';
import workingCss from '../styles/working.css?inline';
import { Calculator } from '../view/Calculator.tsx';
import { UndoRedo } from '../view/UndoRedo.tsx';
import type { OpenCalculator } from '../view/view.ts';
import { applyUnits, openConfigured, restrictionsOf, SettingError, settingNames, type Settings } from './configure.ts';

export type * from './types.ts';

// The site fetches all but the first with the parts that need them, which a shadow root cannot.
const styles = `:host { display: block } :host([hidden]) { display: none } ${css} ${mapCss} ${previewCss} ${routeCss} ${workingCss} .napor { padding: 6px } .calculator { border-radius: var(--radius) }`;
let sheet: CSSStyleSheet | undefined;

/** A constructed sheet needs no concession from a Content Security Policy. Safari has them from 16.4. */
function addStyles(root: ShadowRoot): void {
  if (!root.adoptedStyleSheets) {
    root.append(Object.assign(document.createElement('style'), { textContent: styles }));
    return;
  }
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(styles);
  root.adoptedStyleSheets = [sheet];
}

type Content = (OpenCalculator & { restrictions: Restrictions }) | { messages: string[] };

function Frame({ content, language, theme }: { content: Content; language: Language; theme: unknown }): JSX.Element {
  const dark = theme === 'dark' || (theme === 'auto' && prefersDark().value);
  return (
    <div class={dark ? 'napor dark' : 'napor'} lang={language}>
      {'form' in content ? (
        <Calculator
          {...content}
          actions={
            <div class="part undo-redo">
              <UndoRedo form={content.form} />
            </div>
          }
        />
      ) : (
        <div class="banner bad" role="alert">
          {content.messages.map((message, index) => (
            <p key={index}>{message}</p>
          ))}
        </div>
      )}
    </div>
  );
}

function defineElement(): void {
  class NaporCalculator extends HTMLElement {
    static readonly observedAttributes = [...settingNames, 'lang'];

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
    readonly #mount = document.createElement('div');
    readonly #changed = new Set<string>(['calculator']);
    #opened: OpenCalculator | undefined;
    #stopEvents: (() => void) | undefined;
    #turn = 0;

    constructor() {
      super();
      const root = this.attachShadow({ mode: 'open' });
      addStyles(root);
      root.append(this.#mount);
    }

    get result(): Result | undefined {
      return this.#opened?.form.result.peek();
    }

    connectedCallback(): void {
      // A property set before this script arrived lies on the element itself, and hides the accessor.
      for (const name of settingNames.filter((setting) => Object.hasOwn(this, setting))) {
        const value: unknown = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        this.#change(name, value);
      }
      void this.#update();
    }

    disconnectedCallback(): void {
      this.#turn++;
      this.#stopEvents?.();
      render(null, this.#mount);
    }

    attributeChangedCallback(name: string, _: string | null, value: string | null): void {
      this.#change(name, value ?? undefined);
    }

    #change(name: string, value: unknown): void {
      if (name !== 'lang') this.#settings[name as keyof Settings] = value;
      this.#changed.add(name);
      if (this.isConnected) void this.#update();
    }

    /** What was typed survives every change but one of the calculator, its values or its catalogue. */
    async #prepare(language: Language, current: () => boolean): Promise<Content | undefined> {
      const anew = ['calculator', 'values', 'catalog'].some((name) => this.#changed.has(name));
      const opened = (!anew && this.#opened) || (await openConfigured(this.#settings, language));
      const words = await loadWords(opened.form.description.id, language);
      if (!current()) return undefined;
      opened.form.setLanguage(words);
      if (anew || this.#changed.has('units')) applyUnits(opened.form, this.#settings.units);
      if (anew) opened.form.history.clear();
      const restrictions = restrictionsOf(opened.form, this.#settings);
      opened.form.fixed = [...restrictions.locked, ...restrictions.hidden];
      this.#changed.clear();
      return { ...opened, restrictions };
    }

    async #update(): Promise<void> {
      const turn = ++this.#turn;
      const current = (): boolean => turn === this.#turn;
      // Settings made in one go are taken together.
      await Promise.resolve();
      if (!current()) return;
      const language = preferredLanguage([this.closest('[lang]')?.getAttribute('lang') ?? '', ...navigator.languages]);
      const content = await this.#prepare(language, current).catch(async (error: unknown) => {
        if (error instanceof SettingError) return { messages: error.messages };
        const ui = await loadLocale(language).catch(() => undefined);
        return { messages: [ui?.app.loadFailed ?? String(error)] };
      });
      if (!content || !current()) return;

      this.#stopEvents?.();
      const before = this.#opened?.form;
      this.#opened = 'form' in content ? content : undefined;
      if (this.#opened?.form !== before) render(null, this.#mount);
      render(<Frame content={content} language={language} theme={this.#settings.theme} />, this.#mount);
      if (!('form' in content)) return this.#tell('napor-error', content);
      const { form } = content;
      this.#stopEvents = effect(() => {
        if (form.busy) return;
        const detail = { calculator: form.description.id, ...form.settled.value };
        // A copy, so that the page may do with it as it likes.
        untracked(() => this.#tell('napor-result', structuredClone(detail)));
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
