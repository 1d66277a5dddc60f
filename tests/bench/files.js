import { execFileSync } from 'node:child_process';
import { bookOf, dxfOf, gpxOf, polyline3d, sheetData, utf8 } from '../support/files.js';
import { hold, report, timeTogether } from './measure.js';

const list = { calculator: 'route', field: 'points' };

/** Northing, easting and level, at every metre of a winding line over hills. */
const pointsOf = (count) =>
  Array.from({ length: count }, (_, i) =>
    [i, 60 * Math.sin(i / 400), 120 + 8 * Math.sin(i / 300)].map((metres) => Number(metres.toFixed(3))),
  );

const heading = ['Northing', 'Easting', 'Ground'];
const writers = {
  CSV: (points) => utf8([heading, ...points].map((cells) => cells.join(';')).join('\n')),
  XLSX: (points) => bookOf(sheetData([heading, ...points])),
  DXF: (points) => utf8(dxfOf(polyline3d(points))),
  GPX: (points) => utf8(gpxOf(points.map(([north, east, level]) => [north / 111e3, east / 111e3, level]))),
  LandXML: (points) =>
    utf8(
      `<LandXML><CgPoints>${points.map((point, i) => `<CgPoint name="${i}">${point.join(' ')}</CgPoint>`).join('\n')}</CgPoints></LandXML>`,
    ),
};

const reading =
  (file) =>
  async ({ napor, files }) => {
    if ((await files.readList(napor, file, list)).rows.length < 20) throw new Error('The line was not read');
  };

/** MB by which reading a file raises the peak of a fresh process. */
function memoryFor(file) {
  const script = `const napor = await (await import('./dist/package/index.js')).loadNapor();
    const { readList } = await import('./dist/package/files.js');
    const file = await (await import('node:stream/consumers')).buffer(process.stdin);
    const before = process.memoryUsage().rss;
    await readList(napor, file, ${JSON.stringify(list)});
    console.log(1024 * process.resourceUsage().maxRSS - before);`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { input: file })) / 1e6;
}

export default async function run() {
  const rows = [];
  for (const [format, write] of Object.entries(writers)) {
    const [few, many] = [9900, 99_000].map((count) => write(pointsOf(count)));
    const jobs = { [`${format}, 9,900 points`]: reading(few), [`${format}, 99,000 points`]: reading(many) };
    const [small, large] = await timeTogether(jobs, { rounds: 7 });
    rows.push({
      Format: format,
      '9,900 points, ms': small,
      '99,000 points, ms': large,
      Ratio: large / small,
      'Memory, MB': [few, many].map((file) => Math.round(memoryFor(file))).join(' and '),
    });
  }
  report('A survey, from its bytes to thinned and checked rows', rows);
  hold(
    'ten times the points in about ten times the time',
    rows.every(({ Ratio }) => Ratio < 13),
  );
}
