import { strFromU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { headerReach, isBlank, type Cell, type Grid } from './cells.ts';
import { FileError, mostRows, refuseIfLarge } from './problems.ts';

const mostColumns = 200;

/** A part is unpacked into a buffer of the size that it declares, so a false size gains it nothing. */
function unpack(bytes: Uint8Array): Unzipped {
  let total = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => (refuseIfLarge((total += originalSize)), false) });
  return unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/i.test(name) });
}

/** A few bytes can name a cell a million rows down, and the parser would lay out every cell before it. */
function withoutEmptyExpanse(xml: string): string {
  const filled = xml
    .replace(/<(\w+:)?c\b[^<>]*\/>/g, '')
    .replace(/<(\w+:)?(row|dimension)\b[^<>]*(\/>|>\s*<\/\1\2>)/g, '');
  for (const [, column = '', row] of filled.matchAll(/<(?:\w+:)?(?:c|row)\b[^<>]*?\sr=["']([A-Z]*)(\d+)/g)) {
    if (Number(row) > mostRows + headerReach) throw new FileError({ code: 'file-too-long', max: mostRows });
    const index = [...column].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    if (index > mostColumns) throw new FileError({ code: 'file-too-wide', max: mostColumns });
  }
  return filled;
}

export async function readWorkbook(bytes: Uint8Array): Promise<Grid[]> {
  try {
    const parts = unpack(bytes);
    for (const [name, part] of Object.entries(parts)) {
      if (/worksheets\/[^/]+$/.test(name)) parts[name] = new TextEncoder().encode(withoutEmptyExpanse(strFromU8(part)));
    }
    const styles = strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()).replace(
      /<cellStyleXfs.*<\/cellStyleXfs>/s,
      '',
    );
    const percentFormats = /numFmtId="(9|10)"|formatCode="[^"]*%/.test(styles);
    const sheets = await readExcelFile(zipSync(parts, { level: 0 }).slice().buffer);
    return sheets.map(({ data }) => ({
      percentFormats,
      rows: (data as Cell[][])
        .map((cells, index) => ({ line: index + 1, cells }))
        .filter(({ cells }) => !cells.every(isBlank)),
    }));
  } catch (error) {
    throw error instanceof FileError ? error : new FileError({ code: 'file-unreadable' });
  }
}
