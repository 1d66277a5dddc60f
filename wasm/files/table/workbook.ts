import type { Unzipped } from 'fflate';
import { FileError, mostBytes, mostRows, refuseIfLarge } from '../problems.ts';
import { decodeText } from '../text.ts';
import { walkXml, type XmlElement } from '../xml.ts';
import { headerReach, isBlank, mostColumns, textOf, type Cell, type Grid, type GridRow } from './cells.ts';

// The libraries that read XLSX in a few kilobytes give errors, merged cells and formulas with no value as blanks.

type Shown = 'date' | 'percent' | undefined;

interface Book {
  strings: string[];
  /** By the index of a cell's style. */
  shown: Shown[];
  /** Counts what shared strings and merged ranges unfold to, since a few bytes of either can stand for a great many. */
  spend: (characters: number) => void;
}

const isTrue = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** Letters that XML cannot hold are written as `_x000D_`. */
const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))).trim();

const isRunOfText = ({ name, parent }: XmlElement): boolean => name === 't' && parent?.name !== 'rPh';

function stringsOf(xml: string): string[] {
  const strings: string[] = [];
  let text = '';
  walkXml(xml, {
    close(element) {
      if (isRunOfText(element)) text += element.text;
      if (element.name !== 'si') return;
      strings.push(unescaped(text));
      text = '';
    },
  });
  return strings;
}

/** The numbers are ECMA-376's built-in formats. */
function shownAs(id: number, code: string | undefined): Shown {
  if (code === undefined) {
    if (id === 9 || id === 10) return 'percent';
    return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? 'date' : undefined;
  }
  const signs = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, '');
  if (signs.includes('%')) return 'percent';
  return /[dmyhs]/i.test(signs) ? 'date' : undefined;
}

function stylesOf(xml: string): Shown[] {
  const codes = new Map<number, string | undefined>();
  const shown: Shown[] = [];
  walkXml(xml, {
    open({ name, attributes, parent }) {
      const id = Number(attributes.numFmtId);
      if (name === 'numFmt' && parent?.name === 'numFmts') codes.set(id, attributes.formatCode);
      if (name === 'xf' && parent?.name === 'cellXfs') shown.push(shownAs(id, codes.get(id)));
    },
  });
  return shown;
}

/** `C7` as its column from 0 and its row from 1. */
function placeOf(reference: string): [column: number, line: number] {
  const [, letters = '', digits] = /^\$?([A-Z]*)\$?(\d*)/.exec(reference)!;
  return [[...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1, Number(digits)];
}

function cellOf(
  { t: type, s: style }: XmlElement['attributes'],
  value: string | undefined,
  formula: string | undefined,
  book: Book,
): Cell {
  if (type === 'e') return { fault: 'error-cell', text: value ?? '' };
  // A formula may well give an empty text, and then it has a value.
  if (formula !== undefined && (value === undefined || (value === '' && type !== 'str')))
    return { fault: 'formula-without-value', text: `=${formula}` };
  if (!value) return undefined;
  if (type === 's') return book.strings[Number(value)] ?? { fault: 'error-cell', text: '?' };
  if (type === 'b') return isTrue(value);
  if (type === 'str' || type === 'inlineStr') return unescaped(value);
  const shown = book.shown[Number(style ?? 0)];
  if (type === 'd' || shown === 'date') return { fault: 'date-cell', text: value };
  const number = Number(value);
  if (!Number.isFinite(number)) return value;
  return shown === 'percent' ? `${(100 * number).toExponential(12)} %` : number;
}

/** A merged range shows its first cell all over, and so each of its rows has that value. */
function spreadMerged(rows: readonly GridRow[], ranges: readonly string[], book: Book): void {
  const byLine = new Map(rows.map(({ line, cells }) => [line, cells]));
  for (const range of ranges) {
    const [from = '', to = from] = range.split(':');
    const [[left, top], [right, bottom]] = [placeOf(from), placeOf(to)];
    const value = byLine.get(top)?.[left];
    if (isBlank(value)) continue;
    const end = Math.min(right + 1, mostColumns);
    for (let line = top; line <= Math.min(bottom, rows.at(-1)!.line); line++) {
      book.spend(Math.max(1, end - left) * (8 + textOf(value).length));
      const cells = byLine.get(line) ?? [];
      for (let column = left; column < end; column++) cells[column] = value;
    }
  }
}

function rowsOf(xml: string, book: Book): GridRow[] {
  const rows: GridRow[] = [];
  const merged: string[] = [];
  let row: GridRow = { line: 0, cells: [] };
  let column = -1;
  let value: string | undefined;
  let formula: string | undefined;
  walkXml(xml, {
    open({ name, attributes }) {
      if (name === 'mergeCell') merged.push(attributes.ref ?? '');
      if (name === 'c') value = formula = undefined;
      if (name !== 'row') return;
      row = { line: Number(attributes.r) || row.line + 1, cells: [], hidden: isTrue(attributes.hidden) };
      column = -1;
    },
    close(element) {
      const { name, text, attributes } = element;
      if (name === 'v' || isRunOfText(element)) value = (value ?? '') + text;
      if (name === 'f') formula = text;
      if (name !== 'c') return;
      column = attributes.r ? Math.max(0, placeOf(attributes.r)[0]) : column + 1;
      const cell = cellOf(attributes, value, formula, book);
      if (isBlank(cell)) return;
      if (row.line > mostRows + headerReach) throw new FileError({ code: 'file-too-long', max: mostRows });
      if (column >= mostColumns) throw new FileError({ code: 'file-too-wide', max: mostColumns });
      book.spend(textOf(cell).length + Math.max(0, column - row.cells.length));
      if (row.cells.length === 0) rows.push(row);
      row.cells[column] = cell;
    },
  });
  spreadMerged(rows, merged, book);
  return rows;
}

/** Every sheet that has cells, in the order of its tabs. */
export function readWorkbook(parts: Unzipped): Grid[] {
  const xmlOf = (path: string): string => (Object.hasOwn(parts, path) ? decodeText(parts[path]!) : '<absent/>');
  const targets = new Map<string | undefined, string>();
  let spent = 0;
  // Unfolded, a workbook may be a few times its own limit.
  const spend = (characters: number): void => refuseIfLarge(Math.min((spent += characters) / 4, mostBytes + 1));
  try {
    walkXml(xmlOf('xl/_rels/workbook.xml.rels'), {
      open({ attributes: { Id: id, Type: type = '', Target: target = '' } }) {
        const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
        targets.set(id, path).set(type.slice(type.lastIndexOf('/')), path);
      },
    });
    const book: Book = {
      strings: stringsOf(xmlOf(targets.get('/sharedStrings') ?? 'xl/sharedStrings.xml')),
      shown: stylesOf(xmlOf(targets.get('/styles') ?? 'xl/styles.xml')),
      spend,
    };
    const grids = new Map<string, Grid>();
    walkXml(xmlOf('xl/workbook.xml'), {
      open({ name, attributes }) {
        const path = targets.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
        if (name !== 'sheet' || path === undefined || grids.has(path)) return;
        const hidden = /hidden/i.test(attributes.state ?? '');
        grids.set(path, { name: attributes.name ?? '', hidden, rows: rowsOf(xmlOf(path), book) });
      },
    });
    return [...grids.values()].filter(({ rows }) => rows.length > 0);
  } catch (error) {
    // A line of its XML means nothing to the owner of a workbook.
    const damaged = error instanceof FileError && error.problems[0]?.code === 'xml-damaged';
    throw damaged ? new FileError({ code: 'file-unreadable' }) : error;
  }
}
