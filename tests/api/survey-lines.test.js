import { expect, test } from 'vitest';
import * as files from '../../dist/package/files.js';
import { codesOf, cp1251, dxfOf, gpxOf, polyline3d, problemsOf, surveyOf, utf16, zipOf } from '../support/files.js';
import { napor, readFixture } from '../support/napor.js';

const sample = (file) => readFixture(`samples/surveys/${file}`);
const column = (rows, id) => rows.map((row) => row[id] ?? 0);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const faults = async (source, options) => problemsOf(surveyOf(source, options));

test.each(['track.gpx', 'line.kml', 'alignment.xml', 'polyline.dxf'])(
  '%s is read alike however it is saved',
  async (file) => {
    const text = sample(file).replaceAll('\r', '');
    const { rows } = await surveyOf(text);
    for (const source of [utf16(`\ufeff${text}`), cp1251(text.replaceAll('\n', '\r\n')), `\ufeff${text}\n\n`])
      expect((await surveyOf(source)).rows).toEqual(rows);
  },
);

test('KMZ is KML, and the heights of both earn a warning, as those of GPX do', async () => {
  const packed = await surveyOf(zipOf({ 'files/icon.png': 'x', 'doc.kml': sample('line.kml') }));
  expect(packed.rows).toEqual((await surveyOf(sample('line.kml'))).rows);
  expect([packed.codes, (await surveyOf(sample('track.gpx'))).codes]).toEqual([['gps-heights'], ['gps-heights']]);
});

test('lengths are those of the ellipsoid', async () => {
  // A degree of the equator is 2π·6378137 / 360 m, and the first of a meridian 110574.389 m.
  const { rows } = await surveyOf(
    gpxOf([
      [0, 0, 20],
      [0, 1, 20],
      [1, 1, 20],
    ]),
  );
  expect(column(rows, 'chainage')).toEqual([0, 111319.49, 221893.88]);
  expect(rows[1]).toMatchObject({ turn: 90, turnSide: 'left' });
});

test('a map of several lines gives its longest, says so, and gives any by name', async () => {
  const mark = (name, geometry) => `<Placemark><name>${name}</name>${geometry}</Placemark>`;
  const track = '<gx:Track><gx:coord>30 50 20</gx:coord><gx:coord>30 50.001 21</gx:coord></gx:Track>';
  const line = '<LineString><coordinates>30,50,20 30,50.001,21 30.001,50.002,25</coordinates></LineString>';
  const text = `<kml><Folder>${mark('Walk', track)}${mark('<![CDATA[A & B]]>', line)}</Folder></kml>`;
  const { reading, warnings } = await surveyOf(text);
  expect([reading.sheets, warnings[0]]).toEqual([['A & B', 'Walk'], { code: 'other-lines', name: 'A & B', count: 1 }]);
  expect(column((await surveyOf(text, { sheet: 'Walk' })).rows, 'ground')).toEqual([20, 21]);
});

test('no level is made up', async () => {
  const lifted = sample('line.kml').replace('<coordinates>', '<altitudeMode>relativeToGround</altitudeMode>$&');
  expect(codesOf(await faults(lifted))).toEqual(['no-levels']);
  expect(await faults(sample('track.gpx').replace('<ele>107.5</ele>', ''))).toMatchObject([
    { code: 'required', line: 4, column: 'ground' },
  ]);
  expect(await faults(sample('track.gpx').replace('107.5', 'n/a'))).toMatchObject([
    { code: 'bad-coordinate', line: 4 },
  ]);
  expect(
    await faults(
      dxfOf(
        polyline3d([
          [0, 0, 110],
          [50, 0, 0],
          [90, 0, 112],
        ]),
      ),
    ),
  ).toMatchObject([{ code: 'required', column: 'ground' }]);
  const flat = dxfOf([0, 'LWPOLYLINE', 38, 100, 10, 0, 20, 0, 10, 30, 20, 40]);
  const { rows, problems, legible } = await files.previewList(napor, flat, { calculator: 'route', field: 'points' });
  expect([rows, codesOf(problems), legible]).toEqual([[{ chainage: 0 }, { chainage: 50 }], ['no-levels'], true]);
});

test('a dense line is thinned, and no point of it is farther off than the tolerances that are stated', async () => {
  const groundAt = (along) => 100 + 6 * Math.sin(along / 170) + Math.sin(along / 23);
  const points = Array.from({ length: 3001 }, (_, along) => {
    const wander = 0.15 * Math.sin(along * 1.7);
    return along <= 1800
      ? [along, along % 1800 && wander, groundAt(along)]
      : [1800 + (along < 3000 && wander), along - 1800, groundAt(along)];
  });
  const { rows, warnings } = await surveyOf(dxfOf(polyline3d(points)));
  expect(warnings).toEqual([{ code: 'line-thinned', count: 3001, kept: rows.length, plan: 0.5, level: 0.1 }]);
  expect(rows.length).toBeLessThan(200);
  expect(rows.at(-1).chainage).toBeCloseTo(3000, 0);
  expect(rows.filter(({ turn }) => turn > 1)).toMatchObject([{ chainage: 1800, turnSide: 'left' }]);
  for (let along = 0, next = 1; along < 3000; along++) {
    while (rows[next].chainage < along) next++;
    const [from, to] = [rows[next - 1], rows[next]];
    const level = from.ground + ((to.ground - from.ground) * (along - from.chainage)) / (to.chainage - from.chainage);
    expect(Math.abs(level - groundAt(along))).toBeLessThan(0.1 + 0.005);
  }
  expect((await surveyOf(dxfOf(polyline3d(points)), { planTolerance: 0, levelTolerance: 0 })).rows).toHaveLength(3001);
  expect((await surveyOf(dxfOf(polyline3d(points)), { levelTolerance: 2.5 })).rows.length).toBeLessThan(20);
});

test('a phone’s wandering track becomes a straight, and standing still adds no length', async () => {
  const metre = 1 / 110574.3;
  const walked = Array.from({ length: 600 }, (_, i) => [
    Math.min(i, 300) + Math.max(0, i - 400) + (i % 2),
    2 * Math.sin(i * 2.1) * (i % 599 && 1),
  ]);
  const { rows } = await surveyOf(gpxOf(walked.map(([north, east]) => [north * metre, east * metre, 50])));
  expect(rows).toHaveLength(2);
  expect(rows[1].chainage).toBeCloseTo(500, 0);
});

test('of a drawing the line with levels is read, on any layer, from polylines or from lines that join', async () => {
  const frame = [0, 'LWPOLYLINE', 8, 'Frame', 70, 1, 10, 0, 20, 0, 10, 9000, 20, 0, 10, 9000, 20, 9000];
  const contour = [0, 'LWPOLYLINE', 8, 'Contour', 38, 110, 10, 0, 20, 0, 10, 5000, 20, 0];
  const line = (from, to) => [
    0,
    'LINE',
    8,
    '\\U+041E\\U+0441\\U+044C',
    10,
    from[0],
    20,
    from[1],
    30,
    from[2],
    11,
    to[0],
    21,
    to[1],
    31,
    to[2],
  ];
  const { rows, reading } = await surveyOf(
    dxfOf([...frame, ...contour, ...line([0, 0, 20], [30, 40, 21]), ...line([30, 40, 21], [70, 10, 23])]),
  );
  expect(reading.sheets).toEqual(['Ось', 'Contour']);
  expect(rows).toEqual([
    { chainage: 0, ground: 20 },
    { chainage: 50, ground: 21, turn: 90, turnSide: 'right' },
    { chainage: 100, ground: 23 },
  ]);
});

test('a drawing’s unit is believed where it can be, said where it is in doubt, and can be set', async () => {
  const inUnit = (code, scale) =>
    dxfOf(
      polyline3d([
        [0, 0, 100 * scale],
        [800 * scale, 0, 104 * scale],
      ]),
      [9, '$INSUNITS', 70, code],
    );
  const end = async (...how) => {
    const { rows, codes } = await surveyOf(...how);
    return [rows[1].chainage, rows[1].ground, ...codes];
  };
  expect(await end(inUnit(6, 1))).toEqual([800, 104]);
  expect(await end(inUnit(4, 1000))).toEqual([800, 104, 'drawing-unit']);
  expect(await end(inUnit(4, 1))).toEqual([800, 104, 'drawing-unit']);
  expect(await end(inUnit(2, 1))).toEqual([243.84, 31.699, 'drawing-unit']);
  expect(await end(inUnit(0, 100), { unit: 'cm' })).toEqual([800, 104]);
});

test('an arc of a polyline becomes chords that turn through its whole angle', async () => {
  const quarter = Math.tan(Math.PI / 8);
  const arc = [0, 'LWPOLYLINE', 10, -50, 20, 0, 10, 0, 20, 0, 42, quarter, 10, 100, 20, 100, 10, 100, 20, 150];
  const { rows, reading } = await files.previewList(napor, dxfOf(arc), { calculator: 'route', field: 'points' });
  expect(sum(column(rows, 'turn'))).toBeCloseTo(90, 1);
  expect(new Set(column(rows.slice(1, -1), 'turnSide'))).toEqual(new Set(['left']));
  for (const [east, north] of reading.plan.slice(1, -1)) expect(Math.hypot(east, north - 100)).toBeCloseTo(100, 6);
  expect(rows.at(-1).chainage).toBeCloseTo(100 + 50 * Math.PI, 0);
});

const landXml = (body, units = '<Metric linearUnit="meter"/>') => `<LandXML><Units>${units}</Units>${body}</LandXML>`;
const curved = `<Alignments><Alignment name="A" staStart="1000"><CoordGeom>
  <Line><Start pntRef="1"/><End>0 100</End></Line>
  <Curve rot="cw"><Start>0 100</Start><Center>-200 100</Center><End>-200 300</End></Curve>
  <Line><Start>-200 300</Start><End>-300 300</End></Line></CoordGeom>
  <Profile><ProfSurf name="EG"><PntList2D>990 49.9 1050 50.5 1600 56</PntList2D></ProfSurf><ProfAlign name="FG"/></Profile>
  </Alignment></Alignments><CgPoints><CgPoint name="1">0 0</CgPoint></CgPoints>`;

test('an alignment keeps its own stations round a curve, and its corners take their levels from the profile', async () => {
  const { rows, codes } = await surveyOf(landXml(curved));
  expect(codes).toEqual(['curves-as-chords', 'grade-ignored']);
  expect([rows[0].chainage, rows[1].chainage, rows.at(-1).chainage]).toEqual([1000, 1050, 1514.16]);
  expect(sum(column(rows, 'turn'))).toBeCloseTo(90, 1);
  expect(rows[2].turnSide).toBe('right');
  for (const { chainage, ground } of rows) expect(ground).toBeCloseTo(40 + chainage / 100, 2);
  const inFeet = await surveyOf(landXml(curved, '<Imperial linearUnit="foot"/>'));
  expect(inFeet.rows[0]).toEqual({ chainage: 304.8, ground: 15.24 });
});

test('a profile that stops short, or an alignment with a gap, is refused', async () => {
  expect(codesOf(await faults(landXml(curved.replace('1600 56', '1400 54'))))).toContain('required');
  expect(await faults(landXml(curved.replace('<Start>-200 300', '<Start>-210 300')))).toEqual([
    { code: 'line-broken', line: 4 },
  ]);
});
