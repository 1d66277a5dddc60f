import * as docx from 'docx';
import { printable } from '../../wasm/files/sheets.ts';
import type { Language } from '../../wasm/types.ts';
import type { Block, NoteCell } from '../working/blocks.ts';
import type { Formula } from '../working/formula.ts';
import type { WorkingLine } from '../working/lines.ts';
import type { Picture } from './figures.ts';

/** A4 less its margins, in twentieths of a point. */
const margin = { top: 1134, bottom: 1134, left: 1418, right: 850 };
const textWidth = 11906 - margin.left - margin.right;

function element(
  name: string,
  children: (docx.XmlComponent | string)[],
  attributes?: Record<string, string>,
): docx.XmlComponent {
  const made = new docx.ImportedXmlComponent(name, attributes);
  for (const child of children) made.push(child);
  return made;
}

/** Office Math, which Word and LibreOffice edit as an equation. */
function officeMath(formula: Formula): docx.XmlComponent[] {
  const part = (name: string, inner: Formula): docx.XmlComponent => element(name, officeMath(inner));
  switch (formula.kind) {
    case 'row':
      return formula.parts.flatMap(officeMath);
    case 'fraction':
      return [element('m:f', [part('m:num', formula.over), part('m:den', formula.under)])];
    case 'subscript':
      return [element('m:sSub', [part('m:e', formula.base), part('m:sub', formula.script)])];
    case 'superscript':
      return [element('m:sSup', [part('m:e', formula.base), part('m:sup', formula.script)])];
    case 'root': {
      const square = element('m:radPr', [element('m:degHide', [], { 'm:val': '1' })]);
      return [element('m:rad', [square, element('m:deg', []), part('m:e', formula.inside)])];
    }
    case 'fence': {
      const ends = [
        element('m:begChr', [], { 'm:val': formula.open }),
        element('m:endChr', [], { 'm:val': formula.close }),
      ];
      return [element('m:d', [element('m:dPr', ends), part('m:e', formula.inside)])];
    }
    default: {
      // As plain text a decimal comma takes no space after it, and a word is not set as a product of letters.
      const plain = formula.kind === 'word' || formula.kind === 'number' || formula.text.length > 1;
      const style = plain ? [element('m:rPr', [element('m:nor', [])])] : [];
      return [element('m:r', [...style, element('m:t', [formula.text], { 'xml:space': 'preserve' })])];
    }
  }
}

const equation = (formula: Formula): docx.ParagraphChild => new docx.Math({ children: officeMath(formula) });

function runs(text: string, style: Omit<docx.IRunOptions, 'text'> = {}): docx.TextRun[] {
  return printable(text)
    .split('\n')
    .map((line, index) => new docx.TextRun({ ...style, text: line, break: index ? 1 : 0 }));
}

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

function tableOf({ head, rows, widths }: Block & { kind: 'table' }): docx.Table {
  const count = (head ?? rows[0] ?? []).length;
  // A column is as wide as its longest word needs, and wider for long texts.
  const longest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, text.length), 0);
  const needs = Array.from({ length: count }, (_, i) => {
    const texts = rows.map((cells) => (typeof cells[i] === 'string' ? cells[i] : ''));
    return 2 + Math.max(longest(head?.[i]?.split(' ') ?? []), Math.min(30, longest(texts)));
  });
  const shares = widths ?? needs;
  const total = shares.reduce((sum, share) => sum + share, 0);
  const columnWidths = shares.map((share) => Math.round((textWidth * share) / total));
  const size = count > 5 ? 16 : 20;
  const rowOf = (cells: NoteCell[], heading: boolean): docx.TableRow =>
    new docx.TableRow({
      tableHeader: heading || undefined,
      cantSplit: true,
      children: cells.map((cell) => {
        const children = typeof cell === 'string' ? runs(cell, { bold: heading, size }) : [equation(cell)];
        return new docx.TableCell({
          children: [new docx.Paragraph({ children, spacing: { after: 0 }, keepNext: heading })],
        });
      }),
    });
  return new docx.Table({
    width: { size: textWidth, type: docx.WidthType.DXA },
    layout: docx.TableLayoutType.FIXED,
    columnWidths,
    margins: { top: 30, bottom: 30, left: 80, right: 80 },
    rows: [...(head ? [rowOf(head, true)] : []), ...rows.map((cells) => rowOf(cells, false))],
  });
}

function contentOf(block: Block, pictures: Picture[]): (docx.Paragraph | docx.Table)[] {
  switch (block.kind) {
    case 'title':
    case 'heading':
      return [
        new docx.Paragraph({
          heading: block.kind === 'title' ? 'Title' : 'Heading1',
          children: runs(block.text),
          keepNext: true,
        }),
      ];
    case 'list':
      return block.items.map((item) => new docx.Paragraph({ children: runs(item), bullet: { level: 0 } }));
    case 'table':
      // Word joins two tables that have nothing between them.
      return [tableOf(block), new docx.Paragraph({ spacing: { after: 0, line: 120 } })];
    case 'working':
      return block.lines.flatMap(workingParagraphs);
    case 'figures':
      return pictures.map(({ png, width, height }) => {
        const scale = Math.min(1.15, 630 / width);
        const image = new docx.ImageRun({
          type: 'png',
          data: png,
          transformation: { width: width * scale, height: height * scale },
        });
        return new docx.Paragraph({ children: [image], alignment: 'center' });
      });
    default:
      return [
        new docx.Paragraph({
          children: runs(block.text, { bold: block.kind === 'verdict' }),
          spacing: { before: 160, after: 80 },
        }),
      ];
  }
}

export function docxOf(blocks: Block[], pictures: Picture[], language: Language, author: string): Promise<Blob> {
  const heading = (size: number): object => ({
    run: { size, bold: true, color: '000000' },
    paragraph: { spacing: { before: 240, after: 100 } },
  });
  const pageNumber = new docx.Paragraph({
    alignment: 'center',
    children: [new docx.TextRun({ children: [docx.PageNumber.CURRENT] })],
  });
  return docx.Packer.toBlob(
    new docx.Document({
      creator: printable(author) || 'Napor',
      styles: {
        default: {
          document: {
            run: { font: 'Times New Roman', size: 22, language: { value: language === 'ru' ? 'ru-RU' : 'en-GB' } },
            paragraph: { spacing: { after: 60 } },
          },
          title: heading(32),
          heading1: heading(26),
        },
      },
      sections: [
        {
          properties: { page: { margin } },
          footers: { default: new docx.Footer({ children: [pageNumber] }) },
          children: blocks.flatMap((block) => contentOf(block, pictures)),
        },
      ],
    }),
  );
}
