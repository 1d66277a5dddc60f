import { headerReach, isBlank, mostColumns, soleText, textOf, type Cell, type GridRow } from './cells.ts';
import { splitTail, type Heading, type HeadingReader } from './headings.ts';
import { isBareNumber } from './values.ts';

export interface Header {
  headings: Heading[];
  /** How many roles it names. */
  fit: number;
  /** The index of the row that follows it. */
  next: number;
}

const mostTiers = 3;

/** A row under the first of the headings holds words and units, where a row of data has figures. */
const isLowerTier = (cells: readonly Cell[]): boolean =>
  cells.every((cell) => typeof cell !== 'number' && !/\d/.test(textOf(cell).replace(/([mм]|ft)[23]/g, '')));

const isTitle = (cells: readonly Cell[]): boolean => !isBlank(cells[0]) && soleText(cells) !== undefined;

/** For each column, its texts from the top down. In CSV a heading over several columns stands in the first alone. */
function stacksOf(tiers: readonly GridRow[]): string[][] {
  const width = Math.min(mostColumns, Math.max(...tiers.map(({ cells }) => cells.length)));
  const stacks: string[][] = [];
  for (let column = 0; column < width; column++) {
    const texts = tiers.map(({ cells }) => textOf(cells[column]));
    const first = texts.findIndex(Boolean);
    const left = stacks.at(-1) ?? [];
    stacks.push(first > 0 && left[first] ? [...left.slice(0, first), ...texts.slice(first)] : texts);
  }
  // In a row of units a dash stands for none, and a heading's own unit may be said again.
  const addsTo = (text: string, tier: number, texts: string[]): boolean =>
    !/^[-–—]?$/.test(text) && text !== splitTail(texts[tier - 1] ?? '')[1];
  return stacks.map((texts) => [...new Set(texts.filter(addsTo))]);
}

/** "Levels, m" over "ground" is "Levels ground, m". A lower tier may also be a unit, or a heading by itself. */
function readStack(texts: readonly string[], read: HeadingReader['read']): Heading {
  if (texts.length < 2) return read(texts[0] ?? '');
  const parts = texts.map(splitTail);
  const unit = parts
    .map(([, tail]) => tail)
    .filter(Boolean)
    .at(-1);
  const joined = parts.map(([words]) => words).join(' ');
  const tried = [
    `${texts.slice(0, -1).join(' ')}, ${texts.at(-1)}`,
    unit ? `${joined}, ${unit}` : joined,
    texts.join(' '),
  ].map(read);
  const lower = readStack(texts.slice(1), read);
  // A unit that stands in the upper tier alone must not be lost.
  const alone = lower.role && lower.unit === '' && unit ? read(`${lower.text}, ${unit}`) : lower;
  return [...tried, alone].find(({ role, badUnit }) => role && !badUnit) ?? (tried[0]!.role ? tried[0]! : tried[2]!);
}

function headerOf(rows: readonly GridRow[], first: number, next: number, read: HeadingReader['read']): Header {
  const headings = stacksOf(rows.slice(first, next)).map((texts) => readStack(texts, read));
  const named = new Map(headings.flatMap(({ role, badUnit }) => (role ? [[role, badUnit ? 0.5 : 1] as const] : [])));
  // A point's code may be one of our words.
  const figures = rows[first]!.cells.filter(isBareNumber).length;
  if (figures > Math.max(1, named.size)) return { headings, fit: 0, next };
  return { headings, fit: [...named.values()].reduce((sum, weight) => sum + weight, 0), next };
}

/** The first rows that name as many roles as any, with the tiers under them. `lastLine` says where they end. */
export function findHeader(rows: readonly GridRow[], read: HeadingReader['read'], lastLine?: number): Header {
  const stated = lastLine === undefined ? undefined : rows.filter(({ line }) => line <= lastLine).length;
  let best: Header = { headings: [], fit: -1, next: stated ?? 0 };
  const [start, end] = stated === undefined ? [0, headerReach] : [Math.max(0, stated - mostTiers), stated];
  for (let first = start; first < Math.min(end, rows.length); first++) {
    let extendsBest = false;
    for (let next = first + 1; next <= Math.min(first + mostTiers, rows.length); next++) {
      if (
        next > first + 1 &&
        (!isLowerTier(rows[next - 1]!.cells) || (isTitle(rows[first]!.cells) && rows[next - 1]!.cells.length > 1))
      )
        break;
      if (stated !== undefined && next !== stated) continue;
      const header = headerOf(rows, first, next, read);
      extendsBest = header.fit > best.fit || (extendsBest && header.fit === best.fit);
      if (extendsBest) best = header;
    }
  }
  if (best.fit > 0 || stated !== undefined) return { ...best, fit: Math.max(0, best.fit) };
  // Headings that we do not know still stand above the first figures.
  const next = Math.max(
    0,
    rows.slice(0, headerReach).findIndex(({ cells }) => !isLowerTier(cells) && !isTitle(cells)),
  );
  return next > 0 && !isTitle(rows[next - 1]!.cells)
    ? headerOf(rows, next - 1, next, read)
    : { headings: [], fit: 0, next };
}
