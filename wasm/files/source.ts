import type { Unzipped } from 'fflate';
import { refuseArchive, refuseDocument } from './foreign.ts';
import { FileError, refuseIfLarge } from './problems.ts';
import type { Format } from './reading.ts';
import { decodeText, looksLikeJson } from './text.ts';

export type Source = { format: 'xlsx'; parts: Unzipped } | { format: Exclude<Format, 'xlsx'>; text: string };

const roots: Partial<Record<string, 'gpx' | 'kml' | 'landxml'>> = { gpx: 'gpx', kml: 'kml', LandXML: 'landxml' };

function sourceOfText(text: string): Source {
  const start = text.slice(0, 10_000).trimStart();
  if (looksLikeJson(start)) return { format: 'json', text };
  if (/^(999\n.*\n *)*0 *\nSECTION/.test(start)) return { format: 'dxf', text };
  // A cell of a table may begin with a tag too.
  if (!/^<([?!]|(\w+:)?(gpx|kml|LandXML|html|table)\b)/i.test(start)) return { format: 'text', text };
  if (start.includes('<!ENTITY')) throw new FileError({ code: 'xml-entities' });
  const root = /<(?:[\w.-]+:)?([A-Za-z][\w.-]*)/.exec(start.replace(/<!--.*?-->/gs, ''))?.[1] ?? '';
  const format = Object.hasOwn(roots, root) ? roots[root] : undefined;
  if (!format) refuseDocument(root);
  return { format: format!, text };
}

/** Tells a file's format by its content, since a phone often loses its name. Throws `FileError`. */
export async function sourceOf(file: Uint8Array | string): Promise<Source> {
  refuseIfLarge(file.length);
  if (typeof file === 'string') return sourceOfText(file.replace(/\r\n?/g, '\n').replace(/^\ufeff/, ''));
  if (file[0] !== 0x50 || file[1] !== 0x4b || file[2] !== 3) return sourceOfText(decodeText(file));
  const parts = (await import('./archive.ts')).unpack(file);
  const names = Object.keys(parts);
  if (names.includes('xl/workbook.xml')) return { format: 'xlsx', parts };
  const map = names.find((name) => /^[^/]*\.kml$/i.test(name)) ?? names.find((name) => /\.kml$/i.test(name));
  if (map !== undefined) return { format: 'kml', text: decodeText(parts[map]!) };
  refuseArchive(names);
  throw new FileError({ code: 'file-unreadable' });
}
