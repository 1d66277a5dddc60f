import { FileError } from './problems.ts';

// Formats that we know and do not read. Each is named, with what to save it as.

const tables = 'XLSX CSV';
const maps = 'KML GPX DXF';

type Known = readonly [mark: RegExp, format: string, saveAs: string];

/** By their first bytes. A workbook with a password is in the same container as XLS. */
const binaries: Known[] = [
  [/^\xd0\xcf.\xe0\xa1\xb1/, 'XLS', tables],
  [/^AC10\d\d\0/, 'DWG', 'DXF'],
  [/^AutoCAD Binary DXF/, 'DXB', 'DXF'],
  [/^%PDF-/, 'PDF', tables],
  [/^\0\0'\n/, 'SHP', maps],
  [/^SQLite format 3/, 'GeoPackage', maps],
  [/^Rar!/, 'RAR', tables],
];

/** By the name of a part. */
const archives: Known[] = [
  [/^content\.xml$/, 'ODS', tables],
  [/^xl\/workbook\.bin$/, 'XLSB', tables],
  [/^word\/document\.xml$/, 'DOCX', tables],
  [/^Index\/Document\.iwa$/, 'Numbers', tables],
  [/\.shp$/i, 'SHP', maps],
  [/./, 'ZIP', tables],
];

/** By the root element. Accounting programs save the first two under the name XLS. */
const documents: Known[] = [
  [/^Workbook$/, 'XML Spreadsheet', tables],
  [/^(html|table)$/i, 'HTML', tables],
  [/^document$/, 'FODS', tables],
  [/^TrainingCenterDatabase$/, 'TCX', maps],
  [/^/, 'XML', `LandXML ${maps}`],
];

function refuseAmong(known: readonly Known[], marks: readonly string[]): void {
  const found = known.find(([mark]) => marks.some((text) => mark.test(text)));
  if (found) throw new FileError({ code: 'format-not-read', format: found[1], saveAs: found[2] });
}

export const refuseKnownBinary = (bytes: Uint8Array): void =>
  refuseAmong(binaries, [String.fromCharCode(...bytes.subarray(0, 24))]);

export const refuseArchive = (parts: readonly string[]): void => refuseAmong(archives, parts);

export const refuseDocument = (root: string): void => refuseAmong(documents, [root]);

export const refuseGeoJson = (type: unknown): void =>
  refuseAmong([[/^(Feature|LineString)/, 'GeoJSON', maps]], typeof type === 'string' ? [type] : []);
