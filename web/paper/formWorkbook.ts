import type { Cell } from 'write-excel-file/universal';
import { workbookOf } from '../../wasm/files/printed-workbook.ts';
import { printable } from '../../wasm/files/sheets.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import type { Stamp } from '../components/context.ts';
import { capital, leading, wrapped } from './marks.ts';
import { blockHeights, blockWidth, cellsOf, edgesOf, margins, type BlockCell } from './titleBlock.ts';

/** A table whose columns fill an A3 sheet, such as GOST 21.110's specification. */
export interface FormTable {
  title: string;
  /** mm */
  widths: readonly number[];
  head: readonly string[];
  rows: readonly (readonly (string | number | undefined)[])[];
  /** Beside the first title block. */
  remarks: readonly string[];
}

/** In mm from the top left of the first sheet's frame. */
type Box = Omit<BlockCell, 'text'> & { text: string | number | undefined; thick?: boolean };

/** mm. The frame is 287 high; a little is left over, since spreadsheets round a row's height. */
const heights = { frame: 284, head: 32, row: 8 };
const size = 2.5;

const heightOf = (cells: FormTable['rows'][number], widths: readonly number[]): number => {
  // A spreadsheet wraps sooner than its font's measures say.
  const lines = Math.max(
    ...cells.map((cell, index) => wrapped(String(cell ?? ''), 0.92 * widths[index]! - 2, size).length),
  );
  return Math.min(120, Math.max(heights.row, Math.ceil(lines * leading(size) + 1)));
};

const roomOn = (sheet: number): number => heights.frame - heights.head - blockHeights[sheet === 0 ? 3 : 6];

function sheetsOf({ rows, widths }: FormTable): FormTable['rows'][number][][] {
  const sheets: FormTable['rows'][number][][] = [[]];
  let used = 0;
  for (const cells of rows) {
    const height = heightOf(cells, widths);
    if (used + height > roomOn(sheets.length - 1)) {
      sheets.push([]);
      used = 0;
    }
    sheets.at(-1)!.push(cells);
    used += height;
  }
  return sheets;
}

function boxesOf(table: FormTable, stamp: Stamp, book: Phrasebook): Box[] {
  const { title, widths, head, remarks } = table;
  const starts = widths.map((_, index) => widths.slice(0, index).reduce((sum, width) => sum + width, 0));
  const blockStart = starts.at(-1)! + widths.at(-1)! - blockWidth;
  const sheets = sheetsOf(table);
  return sheets.flatMap((rows, index) => {
    const form = index === 0 ? 3 : 6;
    const blockTop = (index + 1) * heights.frame - blockHeights[form];
    const boxes: Box[] = [];
    let y = index * heights.frame;
    const addRow = (cells: FormTable['rows'][number], height: number, thick = false): void => {
      widths.forEach((width, column) => {
        const text = cells[column];
        boxes.push({
          x: starts[column]!,
          y,
          width,
          height,
          text,
          size: thick && width < 25 ? 2 : size,
          thick,
          start: !thick && width > 25,
        });
      });
      y += height;
    };
    addRow(head, heights.head, true);
    for (const cells of rows) addRow(cells, heightOf(cells, widths));
    while (y < blockTop) addRow([], blockTop - y < 2 * heights.row ? blockTop - y : heights.row);
    const block = cellsOf(form, { stamp, title, sheet: index + 1, sheets: sheets.length }, book);
    return [
      ...boxes,
      {
        x: 0,
        y,
        width: blockStart,
        height: blockHeights[form],
        text: remarks.join(index === 0 ? '\n' : ' '),
        size: index === 0 ? size : 2,
        start: true,
      },
      ...block.map((cell) => ({ ...cell, x: blockStart + cell.x, y: blockTop + cell.y, thick: cell.x >= 65 })),
    ];
  });
}

const pointsPerMm = 72 / 25.4;

/** Each sheet has the frame's outline, the headings and a title block, all as cells that can be edited. */
export function formWorkbookOf(table: FormTable, stamp: Stamp, book: Phrasebook): Promise<Blob> {
  const boxes = boxesOf(table, stamp, book);
  const [across, down] = [
    edgesOf(boxes.map(({ x, width }) => [x, width])),
    edgesOf(boxes.map(({ y, height }) => [y, height])),
  ];
  const [columnAt, rowAt] = [across, down].map((edges) => new Map(edges.map((edge, index) => [edge, index])));
  const data = down.slice(1).map(() => across.slice(1).map((): Cell => null));
  for (const { x, y, width, height, text, size, start, thick } of boxes) {
    const [column, row] = [columnAt!.get(x)!, rowAt!.get(y)!];
    const weight = (isEdge: boolean): 'medium' | 'thin' => (thick || isEdge ? 'medium' : 'thin');
    const value =
      typeof text === 'number'
        ? { value: text, type: Number }
        : { value: printable(text ?? '').slice(0, 32_767), type: String };
    data[row]![column] = {
      ...value,
      columnSpan: columnAt!.get(x + width)! - column,
      rowSpan: rowAt!.get(y + height)! - row,
      fontFamily: 'Arial',
      fontSize: Math.round((pointsPerMm * size) / capital - 0.3),
      align: start ? 'left' : 'center',
      alignVertical: 'center',
      wrap: height > 5,
      leftBorderStyle: 'medium',
      rightBorderStyle: 'medium',
      topBorderStyle: weight(y % heights.frame === 0),
      bottomBorderStyle: weight((y + height) % heights.frame === 0),
    };
  }
  // A row has its height from any of its cells, and every row of the grid starts one.
  data.forEach((cells, row) =>
    Object.assign(cells.find(Boolean) ?? {}, { height: pointsPerMm * (down[row + 1]! - down[row]!) }),
  );
  return workbookOf(data, {
    widths: across.slice(1).map((edge, index) => edge - across[index]!),
    paper: 'A3',
    margins: { left: margins.left, others: margins.others },
    breaks: down.flatMap((edge, row) => (row > 0 && row < data.length && edge % heights.frame === 0 ? row : [])),
  });
}
