import type { CalculatorId, Field, Napor, Scalar } from '../types.ts';
import type { Problem } from './problems.ts';
import { Captions, classIn, isForeign, materialIn, numberIn, sdrMark, serviceIn, sizePair } from './product-names.ts';
import type { ReadOptions } from './reading.ts';
import type { Source } from './source.ts';
import { isBlank } from './table/cells.ts';
import { titleOf, type Column } from './table/columns.ts';
import { squeezed, type Role } from './table/headings.ts';
import { readTable, type Table, type TableRow } from './table/table.ts';
import { isBareNumber, roughly } from './table/values.ts';

/** The headings of price lists, beside the columns' own labels. */
const headings: Partial<Record<string, Partial<Role>>> = {
  outerDiameter: {
    names: ['diameter', 'диаметр', 'd', 'ø', 'de', 'dn/od', 'диаметр трубы', 'номинальный наружный диаметр'],
  },
  wall: { names: ['e', 's', 'en', 'толщина стенки трубы', 'номинальная толщина стенки'] },
  pressureClass: {
    names: ['ру', 'pу', 'mop', 'давление', 'pressure', 'rating'],
    wording: {
      needs: [/^(давл|pressure|pn$|ру$|mop$)/],
      may: /^(раб|макс|номин|допуст|услов|класс|work|operat|max|nominal|allow|rat|class)/,
    },
  },
  massPerMetre: {
    names: ['масса', 'вес']
      .flatMap((word) => ['1 м', '1 пм', '1 мп', 'пм', 'метра', 'погонного метра'].map((length) => `${word} ${length}`))
      .flatMap((name) => [name, `${name} кг=kg/m`]),
  },
  productName: { names: ['name', 'product', 'description', 'наименование', 'название', 'номенклатура', 'товар'] },
  // A price for a pipe, a coil or a tonne has other words, and so is left out.
  price: {
    wording: {
      needs: [/^(цена|стоимость|price)/],
      may: /^(за|1|м|пм|мп|п|пог|метр|с|без|ндс|руб|р|бел|тг|per|m|metre|meter|vat|incl|excl|rub|byn|kzt|usd|eur)$/,
    },
  },
};

const extra: Role[] = [
  { id: 'saleUnit', type: 'text', required: false, advanced: false, names: ['ед', 'ед. изм.', 'unit', 'uom'] },
  { id: 'sdr', type: 'text', required: false, advanced: false },
  {
    id: 'pipeSize',
    type: 'text',
    required: false,
    advanced: false,
    names: ['size', 'размер', 'размер мм', 'типоразмер', 'типоразмер мм', 'size mm'],
  },
];

const metre = /^(|m|metre|meter|lm|(п|пог|погонный)?(м|метр)(п|пог|погонный)?)$/;

/** No pipe is metres across, or of a class in pascals. */
function guessUnits(columns: readonly Column[]): Problem[] {
  const unstated = (id: string): Column | undefined =>
    columns.find(({ role, unit, cells }) => role?.id === id && unit === '' && cells.some(isBareNumber));
  const mostIn = (column?: Column): number =>
    column?.cells.reduce((most: number, cell) => Math.max(most, roughly(cell) || 0), 0) ?? 0;
  const [outer, wall, rated] = [unstated('outerDiameter'), unstated('wall'), unstated('pressureClass')];
  const guesses: [Column | undefined, string | false][] = [
    [outer, mostIn(outer) > 5 && 'mm'],
    [wall, mostIn(wall) > 0.5 && 'mm'],
    // Of the two readings of 2.5 and over, the bar is the weaker.
    [rated, mostIn(rated) < 1000 && (mostIn(rated) < 2.5 ? 'MPa' : 'bar')],
  ];
  return guesses.flatMap(([column, unit]) => {
    if (!column || !unit) return [];
    column.unit = unit;
    return { code: 'unit-guessed', column: titleOf(column), unit };
  });
}

const inBar = (bars: number | undefined): string | undefined => (bars ? `${bars} bar` : undefined);

/** Fills what a row lacks from its other cells, its name, the caption above it and its sheet's name. */
class Completer {
  readonly #napor: Napor;
  readonly #table: Table;
  readonly #captions = new Captions();
  readonly #standard: ReturnType<Napor['catalog']>;

  constructor(napor: Napor, table: Table) {
    this.#napor = napor;
    this.#table = table;
    this.#standard = napor.catalog().filter(({ gravity }) => !gravity);
  }

  /** Returns whether the row is of a pipe that can carry water. */
  complete(row: TableRow): boolean {
    const { cells } = row;
    const textIn = (id: string): string => String((cells[id] as Scalar | undefined) ?? '').slice(0, 300);
    const around = [
      textIn('productName'),
      this.#captions.at(row.caption),
      row.sheet ?? this.#table.reading.sheet ?? '',
    ];
    if (isForeign(around[0]!, ...around.slice(1))) return false;
    const marked = (mark: RegExp, texts = around): RegExpExecArray | undefined =>
      texts.map((text) => mark.exec(text)).find(Boolean) ?? undefined;

    if (cells.material !== undefined) cells.material = materialIn(textIn('material')) ?? cells.material;
    else this.#infer(row, 'material', around.map(materialIn).find(Boolean));
    const [, outer, wall] = marked(sizePair, [textIn('pipeSize'), textIn('outerDiameter')]) ?? [];
    if (outer)
      Object.assign(cells, { outerDiameter: `${numberIn(outer)} mm`, wall: cells.wall ?? `${numberIn(wall)} mm` });
    const [, namedOuter, namedWall] = marked(sizePair, around.slice(0, 1)) ?? [];
    // "110×6000" is a pipe's length.
    if (numberIn(namedWall) < numberIn(namedOuter) / 4) {
      this.#infer(row, 'outerDiameter', `${numberIn(namedOuter)} mm`);
      this.#infer(row, 'wall', `${numberIn(namedWall)} mm`);
    }
    if (/^(PN|Ру)/i.test(textIn('pressureClass')))
      cells.pressureClass = inBar(classIn(textIn('pressureClass'))) ?? cells.pressureClass!;
    // A class of its own outweighs a caption about sewers, and a caption's class does not outweigh its own name.
    const rated = cells.pressureClass !== undefined || classIn(around[0]!) !== undefined;
    const gravity = rated
      ? /безнапор|non-?pressure/i.test(around[0]!)
      : around.map(serviceIn).find(Boolean) === 'gravity';
    if (gravity) this.#infer(row, 'service', 'gravity');
    else this.#infer(row, 'pressureClass', inBar(around.map(classIn).find(Boolean)));
    this.#wallBySdr(
      row,
      cells.sdr === undefined ? numberIn(marked(sdrMark)?.[1]) : numberIn(textIn('sdr').replace(/^SDR[\s-]*/i, '')),
    );
    this.#readPrice(row, squeezed(textIn('saleUnit')));
    return true;
  }

  #warnOnce(problem: Problem): void {
    const { warnings } = this.#table;
    if (!warnings.some(({ code, fields }) => code === problem.code && fields === problem.fields))
      warnings.push(problem);
  }

  #infer(row: TableRow, id: string, value: string | undefined): void {
    if (value === undefined || row.cells[id] !== undefined || row.problems.length > 0) return;
    row.cells[id] = value;
    this.#warnOnce({ code: 'taken-from-name', sheet: row.sheet, line: row.line, fields: id });
  }

  /** A standard's wall is a little over the diameter by the SDR, so it is looked up where we have it. */
  #wallBySdr(row: TableRow, sdr: number): void {
    const { cells, sheet, line } = row;
    const sizeIn = (id: string): number =>
      this.#napor.parse(String((cells[id] as Scalar | undefined) ?? ''), 'size') ?? NaN;
    const outer = sizeIn('outerDiameter');
    if (!(sdr > 2 && outer > 0) || row.problems.length > 0) return;
    if (cells.wall !== undefined) {
      if (outer / sizeIn('wall') > 1.05 * sdr) this.#warnOnce({ code: 'wall-under-sdr', sheet, line, sdr });
      return;
    }
    const listed = this.#standard
      .find(({ material }) => material === cells.material)
      ?.pipes.find((pipe) => pipe.sdr === sdr && Math.abs(pipe.outerDiameter - outer) < 1e-5);
    cells.wall = `${Math.ceil(1e4 * (listed?.wall ?? outer / sdr) - 1e-6) / 10} mm`;
    this.#warnOnce({ code: listed ? 'wall-by-standard' : 'wall-by-ratio', sheet, line });
  }

  /** "On request" is no fault of the pipe. */
  #readPrice(row: TableRow, saleUnit: string): void {
    const title = this.#table.columns.price && titleOf(this.#table.columns.price);
    const faulty = row.problems.some(({ column }) => column !== undefined && column === title);
    const cell = row.cells.price as Scalar | undefined;
    if (isBlank(cell) && !faulty) return;
    row.problems = row.problems.filter(({ column }) => column !== title);
    const price = this.#napor.parse(
      String(cell)
        .slice(0, 100)
        .replace(/^[$€]|(₽|руб|р|Br|BYN|RUB|[$€])\.?(\/[mм])?$/i, ''),
      'number',
    );
    if (price !== undefined && price >= 0 && metre.test(saleUnit)) {
      row.cells.price = price;
      return;
    }
    delete row.cells.price;
    this.#warnOnce({ code: 'price-left-out', sheet: row.sheet, line: row.line, column: title });
  }
}

/** A maker's table of pipes, which is more often a price list than our own form. */
export async function readCatalogTable(
  napor: Napor,
  source: Source,
  calculator: CalculatorId,
  columns: readonly Field[],
  options: ReadOptions,
): Promise<Table> {
  const roles = [...columns.map((column) => ({ ...column, ...headings[column.id] })), ...extra];
  const table = await readTable(
    napor,
    source,
    { calculator, roles, tolerant: true, loose: true, allSheets: true, settle: guessUnits },
    options,
  );
  // A fault in the wall is then shown at the cell that gave it.
  table.columns.wall ??= table.columns.sdr ?? table.columns.pipeSize;
  const completer = new Completer(napor, table);
  const foreign = new Set(table.rows.filter((row) => !completer.complete(row)));
  const [first] = foreign;
  table.rows = table.rows.filter((row) => !foreign.has(row));
  if (first)
    table.warnings.push({ code: 'not-water-pipes', sheet: first.sheet, line: first.line, count: foreign.size });
  if (first && table.rows.length === 0) table.problems.push({ code: 'file-empty' });
  const { price, saleUnit } = table.columns;
  if (price && !saleUnit && !/[/\s.](п?[мm]п?|метр\S*|met(re|er))(?!\p{L})/iu.test(price.text))
    table.warnings.push({ code: 'price-taken-per-metre', column: titleOf(price) });
  return table;
}
