import { h, type JSX } from 'preact';
import { useCallback, useRef, useState } from 'preact/hooks';
import { calculatorIds } from '../../wasm/napor.ts';
import { PickBox, TextBox } from '../components/Labelled.tsx';
import { Lazy } from '../components/Lazy.tsx';
import { loadToolsLocale, type ToolsLocale, type Shell } from '../locales/index.ts';
import './element.tsx';

const usualColours = { accent: '#0b5c8a', background: '#f2f4f6', surface: '#ffffff', text: '#15202a' };

const escaped = (text: string): string => text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const address = (path: string): string => new URL(path, location.href).href;

function snippetOf(kind: string, settings: Record<string, string>, colours: [string, string][], title: string): string {
  if (kind === 'iframe') {
    const query = new URLSearchParams([...Object.entries(settings), ...colours]).toString();
    return `<iframe src="${escaped(address(`embed.html?${query}`))}" title="${escaped(title)}" width="100%" height="800"></iframe>`;
  }
  const tinted: Record<string, string> =
    colours.length > 0 ? { colours: JSON.stringify(Object.fromEntries(colours)) } : {};
  const attributes = Object.entries({ ...settings, ...tinted }).map(([name, value]) =>
    name === 'colours' ? `${name}='${value}'` : `${name}="${escaped(value)}"`,
  );
  return `<script src="${address('embed.js')}" async></script>\n<napor-calculator ${attributes.join(' ')}></napor-calculator>`;
}

function Builder({ demo, titles, language }: Shell & Pick<ToolsLocale, 'demo'>): JSX.Element {
  const [calculator, setCalculator] = useState('pipe-sizing');
  const [lang, setLang] = useState<string>(language);
  const [catalog, setCatalog] = useState('');
  const [brand, setBrand] = useState('');
  const [logo, setLogo] = useState('');
  const [offer, setOffer] = useState('');
  const [kind, setKind] = useState('element');
  const [colours, setColours] = useState(usualColours);
  const [status, setStatus] = useState('');
  const box = useRef<HTMLTextAreaElement>(null);

  const names = Object.keys(colours) as (keyof typeof colours)[];
  const changed = names
    .filter((name) => colours[name] !== usualColours[name])
    .map((name): [string, string] => [name, colours[name]]);
  const given = Object.entries({ calculator, lang, catalog, brand, logo, offer }).filter(([, value]) => value);
  const snippet = snippetOf(kind, Object.fromEntries(given), changed, titles[calculator] ?? '');
  // Only a file of this site is previewed: the app asks nothing of any other origin.
  const previewed = (file: string): string => (file.startsWith(address('.')) ? file : '');
  const style = Object.fromEntries(changed.map(([name, colour]) => [`--napor-${name}`, colour]));

  async function copy(): Promise<void> {
    box.current?.select();
    await navigator.clipboard.writeText(snippet);
    setStatus(demo.copied);
  }

  return (
    <div class="page">
      <p>{demo.about}</p>
      <div class="card">
        <div class="boxes">
          <PickBox
            name="demo.calculator"
            label={demo.calculator}
            value={calculator}
            options={calculatorIds.map((id) => [id, titles[id] ?? id])}
            onChange={setCalculator}
          />
          <PickBox
            name="demo.lang"
            label={demo.language}
            narrow
            value={lang}
            options={[
              ['ru', 'Русский'],
              ['en', 'English'],
            ]}
            onChange={setLang}
          />
          <PickBox
            name="demo.kind"
            label={demo.form}
            narrow
            value={kind}
            options={[
              ['element', demo.element],
              ['iframe', demo.iframe],
            ]}
            onChange={setKind}
          />
          {names.map((name) => (
            <TextBox
              key={name}
              name={`demo.${name}`}
              label={demo[name]}
              type="color"
              narrow
              value={colours[name]}
              onChange={(colour) => setColours({ ...colours, [name]: colour })}
            />
          ))}
          <TextBox name="demo.brand" label={demo.brand} value={brand} onChange={setBrand} />
          <TextBox name="demo.logo" label={demo.logo} value={logo} onChange={setLogo} />
          <PickBox
            name="demo.offer"
            label={demo.offer}
            value={offer}
            options={[
              ['', demo.nothing],
              ['note link', demo.noteAndLink],
            ]}
            onChange={setOffer}
          />
          <TextBox name="demo.catalog" label={demo.catalog} value={catalog} onChange={setCatalog} />
        </div>
        <div class="actions">
          <button type="button" onClick={() => setCatalog(address('examples/catalog.csv'))}>
            {demo.sample}
          </button>
          <textarea ref={box} name="demo.snippet" aria-label={demo.snippet} rows={6} readOnly value={snippet} />
          <button type="button" onClick={() => void copy().catch(() => setStatus(demo.copyFailed))}>
            {demo.copy}
          </button>
          <p class="help" role="status">
            {status}
          </p>
        </div>
      </div>
      <h2>{demo.preview}</h2>
      {h('napor-calculator', {
        calculator,
        lang,
        catalog: previewed(catalog),
        brand,
        logo: previewed(logo),
        offer,
        style,
      })}
    </div>
  );
}

export function Demo(shell: Shell): JSX.Element {
  const load = useCallback(() => loadToolsLocale(shell.language), [shell.language]);
  return (
    <Lazy load={load} ui={shell.ui}>
      {({ demo }) => <Builder {...shell} demo={demo} />}
    </Lazy>
  );
}
