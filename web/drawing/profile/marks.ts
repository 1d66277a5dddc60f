/** A drawing in millimetres of paper, with y upwards, from which both SVG and DXF are written. */

/** Dashes and gaps by turns. */
const lineTypes = { CONTINUOUS: [], DASHED: [3, 1.5], DASHDOT: [6, 1.2, 0.4, 1.2] };

/** Each layer's width and type of line. */
const pens = {
  grid: [0.18, 'CONTINUOUS'],
  ground: [0.25, 'CONTINUOUS'],
  natural: [0.25, 'DASHED'],
  groundwater: [0.25, 'DASHDOT'],
  pipe: [0.6, 'CONTINUOUS'],
  grade: [0.35, 'CONTINUOUS'],
  'shut-in': [0.35, 'DASHDOT'],
  surge: [0.25, 'DASHED'],
} as const;
export interface Line {
  layer: keyof typeof pens;
  from: readonly [number, number];
  to: readonly [number, number];
}

export interface Text {
  at: readonly [number, number];
  text: string;
  align: 'start' | 'middle' | 'end';
  upright?: boolean;
}

export interface Marks {
  width: number;
  height: number;
  lines: Line[];
  texts: Text[];
}

/** Of a capital letter. */
export const letterHeight = 2;
const margin = 1;

const figure = (value: number): string => String(Number(value.toFixed(3)));
const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

/** A layer's lines joined end to start, since dashes begin afresh on each line and a short one would be all dash. */
function chainsOf(lines: readonly Line[], layer: string): Line['from'][][] {
  const chains: Line['from'][][] = [];
  const byEnd = new Map<string, Line['from'][]>();
  for (const { from, to } of lines.filter((line) => line.layer === layer)) {
    const start = from.map(figure).join();
    const chain = byEnd.get(start) ?? [from];
    if (!byEnd.delete(start)) chains.push(chain);
    chain.push(to);
    byEnd.set(to.map(figure).join(), chain);
  }
  return chains;
}

export function svgOf({ width, height, lines, texts }: Marks): string {
  const point = ([x, y]: Line['from']): string => `${figure(x)} ${figure(height - y)}`;
  const paths = Object.entries(pens).map(([layer, [thickness, type]]) => {
    const style = `stroke-width="${thickness}" stroke-dasharray="${lineTypes[type].join(' ') || 'none'}"`;
    const strokes = chainsOf(lines, layer).map((chain) => `M${chain.map(point).join('L')}`);
    return `<path fill="none" stroke="#000" stroke-linejoin="round" ${style} d="${strokes.join('')}"/>`;
  });
  const labels = texts.map(({ at, text, align, upright }) => {
    const escaped = printable(text).replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
    return `<text transform="translate(${point(at)})${upright ? ' rotate(-90)' : ''}" text-anchor="${align}">${escaped}</text>`;
  });
  const [across, down] = [figure(width + 2 * margin), figure(height + 2 * margin)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${across}mm" height="${down}mm" viewBox="-${margin} -${margin} ${across} ${down}" font-family="Arial, sans-serif" font-size="${figure(letterHeight / 0.72)}">`,
    `<rect x="-${margin}" y="-${margin}" width="${across}" height="${down}" fill="#fff"/>`,
    ...paths,
    ...labels,
    '</svg>',
  ].join('\n');
}

type Group = readonly [code: number, value: string | number];

/** LibreCAD picks its font by the style's name, and its standard one has no Cyrillic. */
const textStyle = 'unicode';

/** DXF R12, which every CAD program opens. It is plain ASCII: other letters go as `\U+XXXX`. */
export function dxfOf({ lines, texts }: Marks): string {
  const table = (name: string, entries: Group[][]): Group[] => [
    [0, 'TABLE'],
    [2, name],
    [70, entries.length],
    ...entries.flatMap((entry): Group[] => [[0, name], ...entry]),
    [0, 'ENDTAB'],
  ];
  const section = (name: string, groups: Group[]): Group[] => [[0, 'SECTION'], [2, name], ...groups, [0, 'ENDSEC']];
  const lineType = ([name, dashes]: [string, number[]]): Group[] => [
    [2, name],
    [70, 0],
    [3, name],
    [72, 65],
    [73, dashes.length],
    [40, dashes.reduce((sum, dash) => sum + dash, 0)],
    ...dashes.map((dash, i): Group => [49, i % 2 === 0 ? dash : -dash]),
  ];
  const layer = (name: string, type = 'CONTINUOUS'): Group[] => [
    [2, name],
    [70, 0],
    [62, name === 'pipe' ? 5 : 7],
    [6, type],
  ];
  const point = (code: number, [x, y]: Line['from']): Group[] => [
    [code, figure(x)],
    [code + 10, figure(y)],
  ];
  const style = (name: string): Group[] => [
    [2, name],
    [70, 0],
    [40, 0],
    [41, 1],
    [50, 0],
    [71, 0],
    [42, letterHeight],
    [3, 'arial.ttf'],
    [4, ''],
  ];
  const dashesRunOn = 128;
  const polyline = (name: string, chain: Line['from'][]): Group[] => [
    [0, 'POLYLINE'],
    [8, name],
    [66, 1],
    ...point(10, [0, 0]),
    [70, dashesRunOn],
    ...chain.flatMap((vertex): Group[] => [[0, 'VERTEX'], [8, name], ...point(10, vertex)]),
    [0, 'SEQEND'],
    [8, name],
  ];
  // A backslash, a per cent sign and a caret would each begin a control code.
  const escaped = (text: string): string =>
    printable(text).replace(
      /[^ -~]|[\\%^]/g,
      (unit) => `\\U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
    );

  const groups: Group[] = [
    ...section('HEADER', [
      [9, '$ACADVER'],
      [1, 'AC1009'],
    ]),
    ...section('TABLES', [
      ...table('LTYPE', Object.entries(lineTypes).map(lineType)),
      ...table('LAYER', [...Object.entries(pens).map(([name, [, type]]) => layer(name, type)), layer('text')]),
      ...table('STYLE', ['STANDARD', textStyle].map(style)),
    ]),
    ...section('ENTITIES', [
      ...Object.keys(pens).flatMap((name) => chainsOf(lines, name).flatMap((chain) => polyline(name, chain))),
      ...texts.flatMap(({ at, text, align, upright }): Group[] => [
        [0, 'TEXT'],
        [8, 'text'],
        ...point(10, at),
        [40, letterHeight],
        [1, escaped(text)],
        [7, textStyle],
        [50, upright ? 90 : 0],
        [72, ['start', 'middle', 'end'].indexOf(align)],
        ...point(11, at),
      ]),
    ]),
    [0, 'EOF'],
  ];
  return groups.map(([code, value]) => `${code}\r\n${value}\r\n`).join('');
}
