import type { Problem } from '../problems.ts';
import { isBlank, soleText, textOf, type Cell, type GridRow } from './cells.ts';
import { roughly } from './values.ts';

/** A row of data, with the last captions that stood above it, each on a line. */
export interface BodyRow extends GridRow {
  caption?: string;
}

/** Printed forms number their columns in a row under the headings. */
function numbersColumns(cells: readonly Cell[], next: readonly Cell[] = []): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  const counts = filled.every((cell, index) => roughly(cell) === index + 1);
  // Two such cells may be data, unless the next row is of another order.
  return counts && (filled.length > 2 || (filled.length === 2 && next.some((cell) => roughly(cell) > 20)));
}

const isTotal = (cells: readonly Cell[]): boolean =>
  /^(total|итого|всего):?$/i.test(textOf(cells.find((cell) => !isBlank(cell))));

/** Words alone in a row. A picket or an error is a row of data that lacks its other cells. */
function captionOf(cells: readonly Cell[]): string | undefined {
  const text = cells.length > 1 ? soleText(cells) : undefined;
  return text && /\p{L}{3}|^(PN|ПЭ|PE)\s*\d/u.test(text) && !/^(#|sta\W*\d)/i.test(text) ? text : undefined;
}

const dash = /^[-−–—]+$/;

/** The rows of data among those from `next` on. In a `loose` table captions stand between them, and a dash is a blank. */
export function bodyOf(
  rows: readonly GridRow[],
  next: number,
  loose: boolean,
): { body: BodyRow[]; warnings: Problem[] } {
  const warnings: Problem[] = [];
  const key = (cells: readonly Cell[]): string => Array.from(cells, textOf).join('\t').trimEnd();
  const numbering =
    next > 0 && rows[next] && numbersColumns(rows[next].cells, rows[next + 1]?.cells) ? rows[next] : undefined;
  if (numbering) warnings.push({ code: 'numbering-ignored', line: numbering.line });
  // Tables pasted one under another, or printed over pages, repeat their headings.
  const repeated = new Set(
    rows.slice(Math.max(0, next - 3), next + Number(Boolean(numbering))).map(({ cells }) => key(cells)),
  );

  const body: BodyRow[] = [];
  let caption = loose
    ? rows
        .slice(0, next)
        .map(({ cells }) => soleText(cells) ?? '')
        .join(' ')
        .replaceAll('\n', ' ')
    : undefined;
  const captions: Problem[] = [];
  for (const row of rows.slice(next)) {
    if (repeated.has(key(row.cells))) continue;
    const own =
      loose && !isTotal(row.cells) ? captionOf(row.cells.length > 1 ? row.cells : [...row.cells, '']) : undefined;
    if (own !== undefined) {
      const text = own.replaceAll('\n', ' ');
      caption = body.at(-1)?.caption === caption ? text : `${caption?.slice(-600)}\n${text}`;
      captions.push({ code: 'caption-ignored', line: row.line, text: own.slice(0, 200) });
      continue;
    }
    const cells = loose
      ? row.cells.map((cell) => (typeof cell === 'string' && dash.test(cell) ? '' : cell))
      : row.cells;
    if (!cells.every(isBlank)) body.push({ ...row, cells, caption });
  }
  warnings.push(...captions.slice(0, 1).map((first) => ({ ...first, count: captions.length })));
  const last = body.at(-1);
  if (last && isTotal(last.cells)) warnings.push({ code: 'total-ignored', line: body.pop()!.line });
  const hidden = body.filter((row) => row.hidden);
  if (hidden[0]) warnings.push({ code: 'hidden-rows', line: hidden[0].line, count: hidden.length });
  return { body, warnings };
}
