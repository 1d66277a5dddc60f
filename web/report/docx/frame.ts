import * as docx from 'docx';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import { said } from '../../locales/phrases.ts';
import { capital, fontFamily, Marks } from '../../paper/marks.ts';
import {
  blockWidth,
  cellsOf,
  edgesOf,
  marginBoxes,
  margins,
  type BlockCell,
  type Heading,
} from '../../paper/titleBlock.ts';
import { textMargins } from '../paginate.ts';
import { pictureOf, type Picture } from '../pictures.ts';
import { pixels, runs, spacer, twips } from './content.ts';
import { element } from './math.ts';

// GOST R 21.101 in Word: the frame is a shape in the header, and the title block a table in the footer, so both can be edited.

/** Word's drawings are measured in 36,000 to the millimetre. */
const emus = (mm: number): string => String(Math.round(36_000 * mm));
const font = 'Arial';
const drawingMl = { 'xmlns:a': 'http://schemas.openxmlformats.org/drawingml/2006/main' };

/** A rectangle at its place on the page, in mm from the top left corner. */
function rectangle(
  id: number,
  [left, top, width, height]: readonly [number, number, number, number],
): docx.XmlComponent {
  const size = { cx: emus(width), cy: emus(height) };
  const place = (axis: string, mm: number): docx.XmlComponent =>
    element(axis, [element('wp:posOffset', [emus(mm)])], { relativeFrom: 'page' });
  const outline = element('a:ln', [element('a:solidFill', [element('a:srgbClr', [], { val: '000000' })])], {
    w: emus(0.6),
  });
  const shape = element('wps:wsp', [
    element('wps:cNvSpPr', []),
    element('wps:spPr', [
      element('a:xfrm', [element('a:off', [], { x: '0', y: '0' }), element('a:ext', [], size)]),
      element('a:prstGeom', [element('a:avLst', [])], { prst: 'rect' }),
      element('a:noFill', []),
      outline,
    ]),
    element('wps:bodyPr', []),
  ]);
  const anchor = element(
    'wp:anchor',
    [
      element('wp:simplePos', [], { x: '0', y: '0' }),
      place('wp:positionH', left),
      place('wp:positionV', top),
      element('wp:extent', [], size),
      element('wp:wrapNone', []),
      element('wp:docPr', [], { id: String(id), name: `Frame ${id}` }),
      element(
        'a:graphic',
        [
          element('a:graphicData', [shape], {
            uri: 'http://schemas.microsoft.com/office/word/2010/wordprocessingShape',
          }),
        ],
        drawingMl,
      ),
    ],
    {
      distT: '0',
      distB: '0',
      distL: '0',
      distR: '0',
      simplePos: '0',
      relativeHeight: String(id),
      behindDoc: '1',
      locked: '1',
      layoutInCell: '0',
      allowOverlap: '1',
    },
  );
  return element('w:r', [element('w:drawing', [anchor])]);
}

const line = (thick: boolean): docx.IBorderOptions => ({ style: 'single', size: thick ? 14 : 4, color: '000000' });

/** mm */
const marginSize = { width: 13, height: 86 };

/** The boxes in the left margin. They are filled in by hand, and word processors disagree on upright text. */
export function marginPicture(book: Phrasebook): Promise<Picture> {
  const { width, height } = marginSize;
  const pixelsPerMm = 12;
  return pictureOf(width * pixelsPerMm, height / width, (context) => {
    // From the lowest box's corner, with x running up the page.
    context.setTransform(0, -pixelsPerMm, pixelsPerMm, 0, pixelsPerMm, (height - 0.5) * pixelsPerMm);
    Object.assign(context, { lineWidth: 0.6, font: `2.5px ${fontFamily}`, textAlign: 'center' });
    for (const [caption, size] of marginBoxes) {
      context.strokeRect(0, 0, size, 5);
      context.strokeRect(0, 5, size, 7);
      context.fillText(said(caption, book), size / 2, 3.4);
      context.translate(size, 0);
    }
  });
}

/** `id` keeps its shape apart from the pictures and from the other header's. */
export function frameHeader(id: number, { png }: Picture): docx.Header {
  const { left, others } = margins;
  const { width, height } = marginSize;
  const outline = rectangle(id, [left, others, blockWidth, 297 - 2 * others]) as docx.ParagraphChild;
  const place = (mm: number) => ({ relative: 'page', offset: Number(emus(mm)) }) as const;
  const boxes = new docx.ImageRun({
    type: 'png',
    data: png,
    transformation: { width: pixels(width), height: pixels(height) },
    floating: {
      horizontalPosition: place(left - width),
      verticalPosition: place(297 - others - height + 0.5),
      behindDocument: true,
    },
  });
  return new docx.Header({ children: [spacer({ children: [outline, boxes] })] });
}

/** As the printed sheet has fitted it, since a row of a fixed height hides what runs over. */
function fitted({ width, height, text, size }: BlockCell): { text: string; size: number } {
  const marks = new Marks(width, height);
  marks.fill({ left: 0, bottom: 0, right: width, top: height }, text, { size });
  const points = ((marks.texts[0]?.size ?? size) / capital) * (72 / 25.4);
  return { text: marks.texts.map((row) => row.text).join('\n'), size: Math.floor(2 * points) };
}

export function titleBlockFooter(
  form: 5 | 6,
  heading: Pick<Heading, 'stamp' | 'title'>,
  book: Phrasebook,
): docx.Footer {
  const cells = cellsOf(form, { ...heading, sheet: 1, sheets: 1 }, book);
  const [across, down] = [
    edgesOf(cells.map(({ x, width }) => [x, width])),
    edgesOf(cells.map(({ y, height }) => [y, height])),
  ];
  const cellOf = (cell: BlockCell): docx.TableCell => {
    const { x, y, width, height, counts, start } = cell;
    const { text, size } = fitted(cell);
    const counter = counts === 'sheet' ? docx.PageNumber.CURRENT : docx.PageNumber.TOTAL_PAGES;
    const children = counts ? [new docx.TextRun({ font, size, children: [counter] })] : runs(text, { font, size });
    return new docx.TableCell({
      columnSpan: across.indexOf(x + width) - across.indexOf(x),
      rowSpan: down.indexOf(y + height) - down.indexOf(y),
      verticalAlign: 'center',
      borders: { left: line(true), right: line(true), top: line(x >= 65 || y === 0), bottom: line(x >= 65) },
      children: [
        new docx.Paragraph({
          children,
          run: { font, size },
          alignment: start ? 'left' : 'center',
          spacing: { after: 0 },
        }),
      ],
    });
  };
  const table = new docx.Table({
    layout: docx.TableLayoutType.FIXED,
    width: { size: twips(blockWidth), type: docx.WidthType.DXA },
    indent: { size: twips(margins.left - textMargins.left), type: docx.WidthType.DXA },
    columnWidths: across.slice(1).map((edge, index) => twips(edge - across[index]!)),
    margins: { top: 0, bottom: 0, left: 20, right: 20 },
    rows: down.slice(1).map((edge, index) => {
      const own = cells.filter(({ y }) => y === down[index]).sort((a, b) => a.x - b.x);
      return new docx.TableRow({
        height: { value: twips(edge - down[index]!), rule: 'exact' },
        children: own.map(cellOf),
      });
    }),
  });
  return new docx.Footer({
    children: [spacer({ spacing: { after: 0, line: twips(3), lineRule: 'exact' } }), table, spacer()],
  });
}
