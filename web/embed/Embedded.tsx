import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { once } from '../../wasm/modules.ts';
import { PaperContext, WordsContext } from '../components/context.ts';
import { Fold } from '../components/Fold.tsx';
import { Lazy } from '../components/Lazy.tsx';
import { prefersDark } from '../components/scheme.ts';
import { Tool } from '../components/Tool.tsx';
import type { Restrictions } from '../fields/Fields.tsx';
import { said } from '../locales/phrases.ts';
import { Calculator } from '../view/Calculator.tsx';
import { UndoRedo } from '../view/UndoRedo.tsx';
import type { OpenCalculator } from '../view/view.ts';
import words from './embed.words.ts';
import type { Look } from './look.ts';
import { Offered } from './Offered.tsx';

export interface Content extends OpenCalculator {
  restrictions: Restrictions;
  look: Look;
  /** Gives the link to the form as it stands, if one is offered. */
  link?: () => string;
  /** For the reader, above the calculator. */
  alerts: string[];
}

const loadNote = () => import('./Note.tsx');
const loadSources = () => import('./Sources.tsx');

function Shown({ form, view, restrictions, look, link, alerts }: Content): JSX.Element {
  const { book, ui } = form.words.value;
  const [noting, setNoting] = useState(false);
  const { brand } = look;
  const offersNote = look.offers.includes('note');
  const papers = useMemo(() => {
    const hostOf = once(async () => ({
      ...(await import('../paper/stamp.ts')).hostOf({ organisation: brand?.name }),
      brand,
    }));
    return () => hostOf(undefined);
  }, [brand?.name, brand?.logo]);
  const actions = useMemo(
    () => (
      <>
        {(offersNote || link) && <Offered onNote={offersNote ? () => setNoting(true) : undefined} link={link} />}
        <div class="part undo-redo">
          <UndoRedo form={form} />
        </div>
      </>
    ),
    [form, offersNote, link],
  );
  return (
    <WordsContext.Provider value={form.words.value}>
      <PaperContext.Provider value={papers}>
        {brand && (
          <p class="brand">
            {brand.logo && <img src={brand.logo} alt="" />}
            {brand.name}
          </p>
        )}
        {alerts.map((text) => (
          <p key={text} class="banner doubt" role="alert">
            {text}
          </p>
        ))}
        {noting && offersNote ? (
          <Tool load={loadNote}>
            {({ Note }, tools) => <Note {...{ form, view, tools }} onBack={() => setNoting(false)} />}
          </Tool>
        ) : (
          <Calculator {...{ form, view, restrictions, actions }}>
            {look.neutral && (
              <Fold name="references" title={said(words.references, book)}>
                {() => (
                  <Lazy load={loadSources} ui={ui}>
                    {({ Sources }) => <Sources form={form} />}
                  </Lazy>
                )}
              </Fold>
            )}
          </Calculator>
        )}
      </PaperContext.Provider>
    </WordsContext.Provider>
  );
}

/** All that the element shows: a calculator, or why there is none. */
export function Embedded({
  content,
  language,
  theme,
}: {
  content: Content | string[];
  language: string;
  theme: unknown;
}): JSX.Element {
  const dark = theme === 'dark' || (theme === 'auto' && prefersDark().value);
  return (
    <div class={dark ? 'napor embedded dark' : 'napor embedded'} lang={language}>
      {Array.isArray(content) ? (
        <div class="banner bad" role="alert">
          {content.map((message, index) => (
            <p key={index}>{message}</p>
          ))}
        </div>
      ) : (
        <Shown {...content} />
      )}
    </div>
  );
}
