import { flattened, type GlobePoint } from '../survey/geodesy.ts';
import { walkXml, type XmlElement } from '../xml.ts';
import { figureOf, refuseIfLong, wordsIn, type Line } from './line.ts';

// GPX and KML.

interface Fix {
  at: GlobePoint;
  level?: number;
  line: number;
}

const placeOf = (latitude: string | undefined, longitude: string | undefined, line: number): GlobePoint => [
  figureOf(latitude, line, 90),
  figureOf(longitude, line, 180),
];

/** Loose points make a line only where the file has no other. */
function lineOf(name: string, fixes: readonly Fix[], loose = false): Line[] {
  const trace: Line['trace'] = () => {
    refuseIfLong(fixes.length);
    const plan = flattened(fixes.map(({ at }) => at));
    const vertices = fixes.map(({ level, line }, index) => ({ plan: plan[index]!, level, line }));
    return { vertices, accuracy: 'gps', warnings: fixes.some(({ level }) => level) ? [{ code: 'gps-heights' }] : [] };
  };
  return fixes.length > 1 ? [{ name, merit: loose ? 0 : fixes.length, trace }] : [];
}

export function linesOfGpx(text: string): Line[] {
  const lines: Line[] = [];
  const waypoints: Fix[] = [];
  let fixes: Fix[] = [];
  let title = '';
  let level: number | undefined;
  walkXml(text, {
    close({ name, text, attributes, line, parent }) {
      if (name === 'ele') level = text.trim() ? figureOf(text, line) : undefined;
      if (name === 'name' && /^(trk|rte)$/.test(parent?.name ?? '')) title = text.trim();
      if (/^(trkpt|rtept|wpt)$/.test(name)) {
        (name === 'wpt' ? waypoints : fixes).push({ at: placeOf(attributes.lat, attributes.lon, line), level, line });
        level = undefined;
      }
      if (name !== 'trk' && name !== 'rte') return;
      lines.push(...lineOf(title || name, fixes));
      [fixes, title] = [[], ''];
    },
  });
  return [...lines, ...lineOf('wpt', waypoints, true)];
}

/** `line` is where the element opens, and its tuples may run over many. */
function fixesIn({ text, line }: XmlElement): Fix[] {
  return text.split('\n').flatMap((row, offset) =>
    wordsIn(row.replace(/, +/g, ',')).map((tuple) => {
      const [longitude, latitude, level] = tuple.split(',');
      const own = line + offset;
      return { at: placeOf(latitude, longitude, own), level: level ? figureOf(level, own) : undefined, line: own };
    }),
  );
}

export function linesOfKml(text: string): Line[] {
  const lines: Line[] = [];
  const points: Fix[] = [];
  let drawn: Fix[][] = [];
  let fixes: Fix[] = [];
  let title = '';
  let aboveGround = false;
  walkXml(text, {
    close(element) {
      const { name, text, line, parent } = element;
      if (name === 'name' && parent?.name === 'Placemark') title = text.trim();
      if (name === 'altitudeMode') aboveGround = text.trim().startsWith('relative');
      if (name === 'coordinates' && /^(LineString|Point)$/.test(parent?.name ?? '')) fixes = fixesIn(element);
      if (name === 'coord') fixes.push(...fixesIn({ ...element, text: wordsIn(text).join(','), line }));
      if (/^(LineString|Track|Point)$/.test(name)) {
        // A height above the ground says nothing of the ground.
        const own = aboveGround ? fixes.map((fix) => ({ ...fix, level: undefined })) : fixes;
        if (name === 'Point') points.push(...own.slice(0, 1));
        else drawn.push(own);
        [fixes, aboveGround] = [[], false];
      }
      if (name === 'MultiTrack') drawn = [drawn.flat()];
      if (name !== 'Placemark' && parent) return;
      for (const each of drawn) lines.push(...lineOf(title || 'LineString', each));
      [drawn, title] = [[], ''];
    },
  });
  return [...lines, ...lineOf('Point', points, true)];
}
