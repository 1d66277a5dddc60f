import { FileError, type Problem } from '../../wasm/files/problems.ts';
import { loadModulesOf } from '../../wasm/napor.ts';
import { isRecord } from '../../wasm/shapes.ts';
import type { Row } from '../../wasm/types.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { bytesOf } from '../components/files.tsx';
import { said } from '../locales/phrases.ts';
import words from './embed.words.ts';
import { badSetting, parsed, SettingError, type Notice, type Settings } from './settings.ts';

async function fetched(address: string, book: Phrasebook): Promise<Uint8Array> {
  const response = await fetch(address).catch(() => undefined);
  if (response?.ok) return bytesOf(await response.blob());
  const problem = { code: 'catalog-unreachable', setting: 'catalog', text: address };
  throw new SettingError({ problem, message: said(words.catalogUnreachable, book, { url: address }) });
}

/** The catalogue's rows in base units, with what its reader left out or guessed. Throws `SettingError`. */
export async function loadCatalog(
  { catalog, catalogOptions }: Settings,
  book: Phrasebook,
): Promise<{ products: Row[]; notices: Notice[] }> {
  const [napor, { readCatalog }, { problemText }] = await Promise.all([
    loadModulesOf(['pipe-sizing']),
    import('../../wasm/files/lists.ts'),
    import('../../wasm/files/problem-text.ts'),
  ]);
  const noticeOf = (problem: Problem): Notice => ({
    problem: { ...problem, setting: 'catalog' },
    message: problemText(problem, book),
  });
  const options = parsed('catalogOptions', catalogOptions || {}, book);
  if (!isRecord(options)) throw new SettingError(badSetting('catalogOptions', catalogOptions, book));
  const isAddress = typeof catalog === 'string' && !/^\s*[{[]|\n/.test(catalog);
  try {
    const { rows, warnings } = await readCatalog(
      napor,
      isAddress ? await fetched(catalog, book) : (catalog as object | string),
      options,
    );
    // The core gives them back in base units, provided that it can choose among them.
    const pipes = rows.map((row) => ({ ...row, service: 'pressure' }));
    const checked = napor.calculate<string>('pipe-sizing', { flow: 0, catalog: pipes });
    const products = (checked.ok ? (checked.inputs.catalog as Row[]) : pipes).map((row, index) => ({
      ...row,
      service: rows[index]!.service ?? 'pressure',
    }));
    return { products, notices: warnings.map(noticeOf) };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const whole = { problem: { code: 'catalog-faulty', setting: 'catalog' }, message: said(words.catalogFaulty, book) };
    throw new SettingError(whole, ...error.problems.map(noticeOf));
  }
}
