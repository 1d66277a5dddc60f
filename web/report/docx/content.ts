import * as docx from 'docx';
import { printable } from '../../../wasm/files/sheets.ts';
import type { Block, Figure, NoteCell, NoteTable } from '../../working/blocks.ts';
import type { WorkingLine } from '../../working/lines.ts';
import type { Picture } from '../pictures.ts';
import { equation } from './math.ts';

export type Content = docx.Paragraph | docx.Table;

/** Word measures in twentieths of a point. */
export const twips = (mm: number): number => Math.round((mm * 1440) / 25.4);

/** And a picture in pixels. */
export const pixels = (mm: number): number => (mm * 96) / 25.4;

/** The usual type, in half points. */
export const usualSize = 21;

export function runs(text: string, style: Omit<docx.IRunOptions, 'text'> = {}): docx.TextRun[] {
  return printable(text)
    .split('\n')
    .map((line, index) => new docx.TextRun({ ...style, text: line, break: index ? 1 : 0 }));
}

/** Word joins two tables that have nothing between them, and ends every cell with a paragraph. */
export const spacer = (options?: docx.IParagraphOptions): docx.Paragraph =>
  new docx.Paragraph({ spacing: { after: 0, line: 60, lineRule: 'exact' }, ...options });

function workingParagraphs({ name, source, formulas, result }: WorkingLine): docx.Paragraph[] {
  const caption = runs(source ? `${name} (${source}):` : `${name}:`);
  const chain = [
    ...formulas.flatMap((formula, index) => [...(index ? runs(' = ') : []), equation(formula)]),
    ...runs(` = ${result}`),
  ];
  if (formulas.length === 1) return [new docx.Paragraph({ children: [...caption, ...runs(' '), ...chain] })];
  return [
    new docx.Paragraph({ children: caption, keepNext: true }),
    new docx.Paragraph({ children: chain, indent: { left: 567 }, keepLines: true, spacing: { after: 140 } }),
  ];
}

const headings = { title: ['Title', 1.4], heading: ['Heading1', 1.2], subheading: ['Heading2', 1.05] } as const;

/** Sets blocks in one width and one size of type. */
export class Setter {
  readonly #pictures: ReadonlyMap<string, Picture>;
  /** mm */
  readonly #width: number;
  readonly #scale: number;

  constructor(pictures: ReadonlyMap<string, Picture>, width: number, scale: number) {
    this.#pictures = pictures;
    this.#width = width;
    this.#scale = scale;
  }

  contentOf(block: Block): Content[] {
    switch (block.kind) {
      case 'title':
      case 'heading':
      case 'subheading': {
        const [heading, share] = headings[block.kind];
        return [new docx.Paragraph({ heading, children: this.#runs(block.text, share), keepNext: true })];
      }
      case 'paragraph':
        return [this.#paragraph([...this.#runs(`${block.label} `, 1, true), ...this.#runs(block.text)])];
      case 'list':
        return block.items.map((item, index) => {
          const mark = block.first ? `${block.first + index}.` : '–';
          const children = [
            ...this.#runs(mark),
            new docx.TextRun({ children: [new docx.Tab()], size: this.#size(1) }),
            ...this.#runs(item),
          ];
          return this.#paragraph(children, { indent: { left: 340, hanging: 340 }, spacing: { after: 0 } });
        });
      case 'table':
        return [this.#table(block), spacer()];
      case 'working':
        return block.lines.flatMap(workingParagraphs);
      case 'figures': {
        const width = block.wide ? this.#width : this.#width / 2;
        return this.#columns(block.figures.map((figure) => [width, this.#figure(figure, width - 2)]));
      }
      case 'beside': {
        const left = (this.#width / 2) * this.#scale;
        const right = new Setter(this.#pictures, this.#width - left, this.#scale);
        return this.#columns([
          [left, this.#figure(block.figure, left - 4)],
          [this.#width - left, [...block.blocks.flatMap((inner) => right.contentOf(inner)), spacer()]],
        ]);
      }
      case 'brand': {
        const logo = this.#pictures.get('logo');
        return [
          this.#paragraph([
            ...(logo ? [this.#image(logo, Math.min(60, 10 / logo.aspect)), ...runs('  ')] : []),
            ...this.#runs(block.name, 1.2, true),
          ]),
        ];
      }
      default: {
        const bold = block.kind === 'verdict' || block.kind === 'label';
        return [
          this.#paragraph(this.#runs(block.text, block.kind === 'footnotes' ? 0.85 : 1, bold), {
            keepNext: block.kind === 'label',
          }),
        ];
      }
    }
  }

  #size(share: number): number {
    return Math.floor(usualSize * this.#scale * share);
  }

  #runs(text: string, share = 1, bold?: boolean): docx.TextRun[] {
    return runs(text, { size: this.#size(share), bold });
  }

  #paragraph(children: docx.ParagraphChild[], options?: docx.IParagraphOptions): docx.Paragraph {
    return new docx.Paragraph({
      children,
      run: { size: this.#size(0.8) },
      spacing: { before: 30, after: 20 },
      ...options,
    });
  }

  #image({ png, aspect }: Picture, width: number): docx.ImageRun {
    return new docx.ImageRun({
      type: 'png',
      data: png,
      transformation: { width: pixels(width), height: pixels(width * aspect) },
    });
  }

  #figure({ id, caption }: Figure, width: number): docx.Paragraph[] {
    const picture = this.#pictures.get(id)!;
    const tallest = 220;
    return [
      this.#paragraph([this.#image(picture, Math.min(width, tallest / picture.aspect))], { alignment: 'center' }),
      ...(caption ? [this.#paragraph(this.#runs(caption, 0.9), { alignment: 'center' })] : []),
    ];
  }

  #columns(columns: [width: number, content: Content[]][]): Content[] {
    const children = columns.map(([, content]) => new docx.TableCell({ children: content }));
    const table = new docx.Table({
      layout: docx.TableLayoutType.FIXED,
      width: { size: twips(columns.reduce((sum, [width]) => sum + width, 0)), type: docx.WidthType.DXA },
      columnWidths: columns.map(([width]) => twips(width)),
      borders: docx.TableBorders.NONE,
      margins: { left: 0, right: 0 },
      rows: [new docx.TableRow({ cantSplit: true, children })],
    });
    return [table, spacer()];
  }

  #table({ head, rows, widths, dense }: NoteTable): docx.Table {
    const total = widths.reduce((sum, share) => sum + share, 0);
    const rowOf = (cells: NoteCell[], heading: boolean): docx.TableRow =>
      new docx.TableRow({
        tableHeader: heading || undefined,
        cantSplit: true,
        children: cells.map((cell) => {
          const children = typeof cell === 'string' ? this.#runs(cell, dense ? 0.78 : 0.93, heading) : [equation(cell)];
          return new docx.TableCell({
            children: [this.#paragraph(children, { spacing: { after: 0 }, keepNext: heading })],
          });
        }),
      });
    return new docx.Table({
      width: { size: twips(this.#width), type: docx.WidthType.DXA },
      layout: docx.TableLayoutType.FIXED,
      columnWidths: widths.map((share) => twips((this.#width * share) / total)),
      margins: { top: 20, bottom: 20, left: 50, right: 50 },
      rows: [...(head ? [rowOf(head, true)] : []), ...rows.map((cells) => rowOf(cells, false))],
    });
  }
}
