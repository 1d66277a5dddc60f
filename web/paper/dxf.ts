import { chainsOf, figureOf, letterHeight, lineTypes, pens, plainText, type Marks, type Spot } from './marks.ts';

type Group = readonly [code: number, value: string | number];

/** LibreCAD picks its font by the style's name, and its standard one has no Cyrillic. */
const textStyle = 'unicode';

/** mm */
const gap = 20;

function sideBySide(sheets: readonly Marks[]): Pick<Marks, 'lines' | 'texts'> {
  const shifted = (index: number, [x, y]: Spot): Spot => [x + index * (sheets[0]!.width + gap), y];
  return {
    lines: sheets.flatMap(({ lines }, index) =>
      lines.map(({ layer, from, to }) => ({ layer, from: shifted(index, from), to: shifted(index, to) })),
    ),
    texts: sheets.flatMap(({ texts }, index) => texts.map((text) => ({ ...text, at: shifted(index, text.at) }))),
  };
}

/** DXF R12, which every CAD program opens. It is plain ASCII: other letters go as `\U+XXXX`. */
export function dxfOf(sheets: readonly Marks[]): string {
  const { lines, texts } = sideBySide(sheets);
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
  const point = (code: number, [x, y]: Spot): Group[] => [
    [code, figureOf(x)],
    [code + 10, figureOf(y)],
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
  const polyline = (name: string, chain: Spot[]): Group[] => [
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
    plainText(text).replace(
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
      ...texts.flatMap(({ at, text, align = 'start', upright, size = letterHeight }): Group[] => [
        [0, 'TEXT'],
        [8, 'text'],
        ...point(10, at),
        [40, figureOf(size)],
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
