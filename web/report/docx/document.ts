import * as docx from 'docx';
import { printable } from '../../../wasm/files/sheets.ts';
import { margins } from '../../paper/titleBlock.ts';
import type { PagesProps } from '../Pages.tsx';
import { footOf, textMargins, type Page } from '../paginate.ts';
import type { Picture } from '../pictures.ts';
import { Setter, spacer, twips, usualSize } from './content.ts';
import { frameHeader, marginPicture, titleBlockFooter } from './frame.ts';

type Surround = Pick<docx.ISectionOptions, 'headers' | 'footers'>;

/** mm. The paragraph that must follow the title block's table. */
const closingLine = 60 / (1440 / 25.4);

async function surroundOf({ frame, book }: Omit<PagesProps, 'pages'>): Promise<Surround> {
  if (frame) {
    const boxes = await marginPicture(book);
    return {
      headers: { first: frameHeader(9000, boxes), default: frameHeader(9100, boxes) },
      footers: { first: titleBlockFooter(5, frame, book), default: titleBlockFooter(6, frame, book) },
    };
  }
  const number = new docx.TextRun({
    children: [docx.PageNumber.CURRENT, ' / ', docx.PageNumber.TOTAL_PAGES],
    size: 18,
  });
  return {
    footers: {
      default: new docx.Footer({ children: [new docx.Paragraph({ alignment: 'center', children: [number] })] }),
    },
  };
}

/** Each chapter starts a page, and has the size of type that the printed one was found to need. Word cuts the pages itself. */
export async function docxOf(
  chapters: readonly Page[],
  pictures: ReadonlyMap<string, Picture>,
  { frame, book, author }: Omit<PagesProps, 'pages'> & { author?: string },
): Promise<Blob> {
  const { left, right, top } = textMargins;
  const margin = {
    left: twips(left),
    right: twips(right),
    top: twips(top),
    // The first page's taller title block pushes the text up by itself.
    bottom: twips(footOf(frame !== undefined, false)),
    header: twips(margins.others),
    footer: twips(frame ? margins.others - closingLine : 8),
  };
  const heading = (before: number): object => ({
    run: { bold: true, color: '000000' },
    paragraph: { spacing: { before, after: 60 } },
  });
  const children = chapters.flatMap(({ blocks, scale }, index) => {
    const setter = new Setter(pictures, 210 - left - right, scale);
    return [
      ...(index > 0 ? [spacer({ pageBreakBefore: true })] : []),
      ...blocks.flatMap((block) => setter.contentOf(block)),
    ];
  });
  return docx.Packer.toBlob(
    new docx.Document({
      creator: printable(author ?? '') || 'Napor',
      styles: {
        default: {
          document: {
            run: {
              font: 'Times New Roman',
              size: usualSize,
              language: { value: book.language === 'ru' ? 'ru-RU' : 'en-GB' },
            },
            paragraph: { spacing: { after: 60 } },
          },
          title: heading(0),
          heading1: heading(200),
          heading2: heading(160),
        },
      },
      sections: [
        {
          properties: { page: { margin }, titlePage: frame !== undefined },
          ...(await surroundOf({ frame, book })),
          children,
        },
      ],
    }),
  );
}
