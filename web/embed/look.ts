import { isRecord } from '../../wasm/shapes.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import type { Brand } from '../components/context.ts';
import { said } from '../locales/phrases.ts';
import words from './embed.words.ts';
import {
  attributeOf,
  badSetting,
  settingNames,
  textOf,
  wordsIn,
  type Notice,
  type SettingName,
  type Settings,
} from './settings.ts';
import type { Section } from './types.ts';

/** The settings that change no answer. One that cannot be read is told of and passed over. */
export interface Look {
  theme: string;
  brand?: Brand;
  /** Other makers are named in the list of references alone. */
  neutral: boolean;
  offers: string[];
  linkBase?: string;
  /** Rules that follow from the settings. */
  css: string;
}

/** The verdict, its conditions, its warnings and our assumptions are always shown. */
const sections: Record<Section, string> = {
  drawing: '[data-part=drawing]',
  remedies: '[data-part=remedies]',
  results: '[data-part=results]',
  'other-results': '.part:has(> .values)',
  checks: '.part:has(> .checks)',
  charts: '.results .part:has(> .chart)',
  advice: '[data-notes=advice]',
  tables: '.results .fold:not([data-part=working], [data-part=references], .fold .fold)',
  working: '[data-part=working]',
};

function isWebAddress(address: string): boolean {
  try {
    return /^https?:/.test(new URL(address, document.baseURI).protocol);
  } catch {
    return false;
  }
}

/** Nothing that could end a declaration or fetch anything. */
const isColour = (name: string, value: unknown): value is string =>
  /^[a-z]+$/.test(name) &&
  typeof value === 'string' &&
  /^[-#\p{L}\d.,%() '"]+$/u.test(value) &&
  !/url|image/i.test(value);

function coloursOf(setting: unknown): Record<string, unknown> | undefined {
  try {
    const colours: unknown = typeof setting === 'string' ? JSON.parse(setting || '{}') : (setting ?? {});
    return isRecord(colours) && Object.entries(colours).every((entry) => isColour(...entry)) ? colours : undefined;
  } catch {
    return undefined;
  }
}

export function lookOf(settings: Settings, book: Phrasebook): { look: Look; notices: Notice[] } {
  const notices: Notice[] = [];
  const among = (name: SettingName, allowed: readonly string[]): string[] =>
    wordsIn(settings[name]).filter((word): word is string => {
      const known = allowed.includes(word as string);
      if (!known) notices.push(badSetting(name, word, book));
      return known;
    });
  const fitting = (name: SettingName, fits: (text: string) => boolean): string | undefined => {
    const text = textOf(settings[name]).trim();
    if (text === '' || fits(text)) return text || undefined;
    notices.push(badSetting(name, text, book));
    return undefined;
  };
  const [name, logo] = [textOf(settings.brand).slice(0, 200), textOf(settings.logo)];
  const brand = name || logo ? { name, logo: logo || undefined } : undefined;
  const hidden = among('hideSections', Object.keys(sections)).map(
    (id) => `${sections[id as Section]} { display: none !important }`,
  );
  const top = fitting('stickyTop', (text) => /^(none|\d+(\.\d+)?(px|r?em|vh)?)$/.test(text));
  const sticky =
    top === 'none'
      ? '.answer-bar { position: static !important }'
      : top && `:host { --napor-sticky-top: ${top.replace(/\d$/, '$&px')} }`;
  const colours = coloursOf(settings.colours);
  if (!colours) notices.push(badSetting('colours', settings.colours, book));
  const tints = Object.entries(colours ?? {}).map(([id, colour]) => `:host { --napor-${id}: ${String(colour)} }`);
  const look = {
    theme: among('theme', ['light', 'dark', 'auto'])[0] ?? 'light',
    brand,
    neutral: (among('citations', ['named', 'neutral'])[0] ?? (brand ? 'neutral' : 'named')) === 'neutral',
    offers: among('offer', ['note', 'link']),
    linkBase: fitting('linkBase', isWebAddress),
    css: [...hidden, sticky ?? '', ...tints].join(' '),
  };
  return { look, notices };
}

/** An attribute that is nearly one of ours is most likely meant for it. */
export function strayAttributes(element: Element, book: Phrasebook): Notice[] {
  const own = settingNames.map(attributeOf);
  const stem = (name: string): string => name.replaceAll('-', '').slice(0, 4);
  return element
    .getAttributeNames()
    .filter((name) => !own.includes(name) && name !== 'hidden' && own.some((known) => stem(known) === stem(name)))
    .map((name) => ({
      problem: { code: 'unknown-attribute', setting: name },
      message: said(words.unknownAttribute, book, { name }),
    }));
}
