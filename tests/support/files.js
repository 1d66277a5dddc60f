import { strToU8, zipSync } from 'fflate';
import * as files from '../../dist/package/files.js';
import { napor } from './napor.js';

export const utf8 = (text) => new TextEncoder().encode(text);
export const utf16 = (text) => new Uint8Array(Buffer.from(text, 'utf16le'));

const windows1251 = new TextDecoder('windows-1251').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
export const cp1251 = (text) => Uint8Array.from(text, (letter) => windows1251.indexOf(letter));

export const problemsOf = (reading) =>
  reading.then(
    () => [],
    (error) => error.problems ?? Promise.reject(error),
  );

export const codesOf = (problems) => problems.map(({ code }) => code);

export const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));

/** A workbook of one sheet, written by hand so that it can hold what no library writes. */
export const bookOf = (sheet, parts = {}) =>
  zipOf({
    'xl/workbook.xml': '<workbook><sheets><sheet name="One" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="a" Target="worksheets/s.xml"/></Relationships>',
    'xl/worksheets/s.xml': `<worksheet>${sheet}</worksheet>`,
    ...parts,
  });

/** A cell is a number, a text, or the whole of its XML. */
export function sheetData(rows) {
  const cellOf = (cell) => {
    if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
    return cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  };
  return `<sheetData>${rows.map((cells) => `<row>${cells.map(cellOf).join('')}</row>`).join('')}</sheetData>`;
}

const quantities = { chainage: 'chainage', turn: 'angle', turnSide: undefined };

/** A survey's rows in metres and degrees, with the codes of its warnings. */
export async function surveyOf(source, options) {
  const list = await files.readList(napor, source, { calculator: 'route', field: 'points', ...options });
  const inBase = ([id, cell]) => {
    const quantity = id in quantities ? quantities[id] : 'length';
    return [id, quantity && typeof cell === 'string' ? (napor.parse(cell, quantity) ?? cell) : cell];
  };
  const rows = list.rows.map((row) => Object.fromEntries(Object.entries(row).map(inBase)));
  return { ...list, rows, codes: codesOf(list.warnings) };
}

/** Groups as pairs of a code and a value. */
export const dxfOf = (entities, header = []) =>
  [
    0,
    'SECTION',
    2,
    'HEADER',
    ...header,
    0,
    'ENDSEC',
    0,
    'SECTION',
    2,
    'ENTITIES',
    ...entities,
    0,
    'ENDSEC',
    0,
    'EOF',
    '',
  ].join('\n');

export const polyline3d = (points, layer = '0') => [
  ...[0, 'POLYLINE', 8, layer, 66, 1, 70, 8],
  ...points.flatMap(([x, y, z]) => [0, 'VERTEX', 8, layer, 10, x, 20, y, 30, z, 70, 32]),
  ...[0, 'SEQEND'],
];

export const gpxOf = (points) =>
  `<gpx><trk><trkseg>\n${points.map(([lat, lon, ele]) => `<trkpt lat="${lat}" lon="${lon}"><ele>${ele}</ele></trkpt>`).join('\n')}</trkseg></trk></gpx>`;
