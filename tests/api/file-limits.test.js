import fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import * as files from '../../dist/package/files.js';
import { loadPhrasebook } from '../../dist/package/index.js';
import { runs } from '../support/arbitrary.js';
import { bookOf, dxfOf, gpxOf, polyline3d, problemsOf, sheetData, surveyOf, utf8, zipOf } from '../support/files.js';
import { fixtureBytes, napor, readFixture } from '../support/napor.js';

const books = await Promise.all(['en', 'ru'].map((language) => loadPhrasebook({ language })));
const binary = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
const many = (count, point) => Array.from({ length: count }, (_, index) => point(index));

function expectWorded(problem) {
  for (const book of books) {
    const sentence = files.problemText(
      { ...problem, text: '', name: '', column: undefined, sheet: undefined, reason: '', expected: '' },
      book,
    );
    expect(sentence).not.toContain(problem.code);
    expect(sentence).not.toMatch(/\{\w+:/);
  }
}

test.each([
  ['XLS', 'XLSX CSV', binary('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0')],
  ['ODS', 'XLSX CSV', zipOf({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet', 'content.xml': '<a/>' })],
  ['DWG', 'DXF', binary('AC1032\0\0\0\0\0')],
  ['PDF', 'XLSX CSV', binary('%PDF-1.7\n')],
  ['HTML', 'XLSX CSV', utf8('<html><table><tr><td>1')],
  ['XML Spreadsheet', 'XLSX CSV', utf8('<?xml version="1.0"?><?mso-application?><Workbook/>')],
  ['GeoJSON', 'KML GPX DXF', utf8('{"type": "FeatureCollection"}')],
])('%s is named, with what to save it as', async (format, saveAs, bytes) => {
  const problems = await problemsOf(surveyOf(bytes));
  expect(problems).toEqual([{ code: 'format-not-read', format, saveAs }]);
  expectWorded(problems[0]);
});

const laughs = `<!DOCTYPE gpx [<!ENTITY a "ha">${many(20, (i) => `<!ENTITY a${i} "${'&a;'.repeat(10)}">`).join('')}]>`;
const heading = sheetData([
  ['chainage', 'ground'],
  [0, 1],
]);

test.each([
  ['xml-entities', 'entities', `<?xml version="1.0"?>${laughs}<gpx>&a19;</gpx>`],
  ['xml-entities', 'an outer entity', '<!DOCTYPE kml [<!ENTITY a SYSTEM "secret.txt">]><kml>&a;</kml>'],
  ['xml-entities', 'entities in a workbook', bookOf(heading, { 'xl/sharedStrings.xml': `${laughs}<sst/>` })],
  ['xml-too-deep', 'nesting', `<kml>${'<a>'.repeat(1_000_000)}`],
  ['xml-too-deep', 'nesting in a workbook', bookOf('<a>'.repeat(1_000_000))],
  ['xml-damaged', 'a track cut short', readFixture('samples/surveys/track.gpx').slice(0, -40)],
  [
    'drawing-damaged',
    'a drawing cut short',
    dxfOf(
      polyline3d([
        [0, 0, 1],
        [9, 0, 2],
      ]),
    ).replace(/0\nSEQEND.*/s, ''),
  ],
  ['file-too-large', 'a packed map', zipOf({ 'doc.kml': ' '.repeat(21 << 20) })],
  [
    'file-too-large',
    'merged ranges',
    bookOf(`${heading.replace('<row><c><v>0', '<row r="99999"><c><v>0')}${'<mergeCell ref="A1:GR99999"/>'.repeat(9)}`),
  ],
  [
    'file-too-large',
    'a shared string',
    bookOf(`<row>${'<c r="A1" t="s"><v>0</v></c>'.repeat(9000)}</row>`, {
      'xl/sharedStrings.xml': `<si><t>${'a'.repeat(30_000)}</t></si>`,
    }),
  ],
  ['file-too-wide', 'a far cell', bookOf('<row><c r="XFD1"><v>1</v></c></row>')],
  ['too-many-points', 'a long track', gpxOf(many(100_001, (i) => [i / 1e5, 0, 20]))],
  [
    'too-many-points',
    'tight arcs',
    dxfOf([0, 'LWPOLYLINE', ...many(2000, (i) => [10, 40 * i, 20, 0, 42, 1e4]).flat()]),
  ],
  [
    'too-many-rows',
    'a line that no thinning shortens',
    dxfOf(polyline3d(many(10_001, (i) => [10 * i, 9 * (i % 2), 20 + i / 1000]))),
  ],
])('%s: %s', async (code, _, source) => {
  const [problem] = await problemsOf(surveyOf(source));
  expect(problem.code).toBe(code);
  expectWorded(problem);
});

test('a track at the limit is read', async () => {
  const { rows } = await surveyOf(gpxOf(many(100_000, (i) => [i / 1e5, 0, 20 + i / 1e4])));
  expect(rows.at(-1).chainage).toBeCloseTo(110573.28, 1);
}, 60_000);

const seeds = [
  ['route-in-pieces.dxf', 'route', 'points'],
  ...JSON.parse(readFixture('samples/surveys/readings.json')).map(({ file }) => [`surveys/${file}`, 'route', 'points']),
  ...['catalog-by-sdr.csv', 'catalog-group-rows.csv', 'catalog-sheet-for-each-sdr.xlsx'].map((file) => [
    `sheets/${file}`,
    'pipe-sizing',
    'catalog',
  ]),
];
const scraps = [
  '',
  '\n',
  '0',
  '-1',
  '1e309',
  'NaN',
  '99999999',
  ';',
  ',',
  '+',
  '"',
  '<',
  '>',
  '&',
  '°',
  '__proto__',
  '\n42\n1\n',
  '<a/>',
  ' 0 0 ',
];
const edits = fc.array(fc.record({ at: fc.nat(), length: fc.nat(8), scrap: fc.constantFrom(...scraps) }), {
  minLength: 1,
  maxLength: 4,
});

/** The last third of a drawing holds its entities. */
function spoilt(text, changes) {
  const start = Math.max(0, text.indexOf('ENTITIES'));
  return changes.reduce((whole, { at, length, scrap }) => {
    const place = start + (at % (whole.length - start || 1));
    return whole.slice(0, place) + scrap + whole.slice(place + length);
  }, text);
}

/** Inside a workbook, since a spoilt archive never reaches the parser. */
function spoiltFile(bytes, changes) {
  if (bytes[0] !== 0x50) return spoilt(files.decodeText(bytes), changes);
  const parts = unzipSync(bytes);
  const names = Object.keys(parts).filter((name) => /sheet\d|workbook|styles/.test(name));
  const name = names[changes[0].at % names.length];
  return zipSync({ ...parts, [name]: utf8(spoilt(strFromU8(parts[name]), changes)) }, { level: 0 });
}

test.each(seeds)(
  '%s, spoilt at random, gives finite rows or a worded refusal',
  async (file, calculator, field) => {
    const bytes = fixtureBytes(`samples/${file}`);
    const property = fc.asyncProperty(edits, async (changes) => {
      const reading = files.previewList(napor, spoiltFile(bytes, changes), { calculator, field });
      const refusal = await problemsOf(reading);
      const { rows = [], warnings = [], problems = refusal } = refusal.length > 0 ? {} : await reading;
      [...warnings, ...problems].forEach(expectWorded);
      const cells = problems.length > 0 ? [] : rows.flatMap(Object.values);
      expect(cells.filter((cell) => typeof cell === 'number' && !Number.isFinite(cell))).toEqual([]);
    });
    await fc.assert(property, runs(100));
  },
  600_000,
);
