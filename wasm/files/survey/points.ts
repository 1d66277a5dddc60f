import type { Napor, QuantityId, Row, Scalar } from '../../types.ts';
import type { Problem } from '../problems.ts';
import type { PlanPoint, ReadOptions } from '../reading.ts';
import { titleOf } from '../table/columns.ts';
import type { Table, TableRow } from '../table/table.ts';
import { readAngle, readBearing, sideOf, type Angle } from './angle.ts';
import { shortened, toCentimetre, toMillimetre, turnCells } from './cells.ts';
import { ChainageReader } from './chainage.ts';
import { crossingsIn } from './crossings.ts';
import { traceOf } from './trace.ts';

/** A row on its way from what the surveyor wrote to what the list takes. */
interface Point {
  row: TableRow;
  /** m */
  chainage?: number;
  /** Its size in degrees. */
  turn?: number;
}

/** Two statements of one length agree within a metre and a hundredth, and of one turn within a degree. */
const agree = (a: number, b: number): boolean => Math.abs(a - b) <= 1 + 0.01 * Math.abs(a);
const turnSlack = 1;

const benchmark = /^(вр\.?\s*)?(рп|репер|rp|t?bm|benchmark)(?!\p{L})/iu;

/** Works a survey's chainages, levels and turns out of whichever columns it has. The table is changed in place. */
export class SurveyPoints {
  readonly #napor: Napor;
  readonly #table: Table;
  readonly #level: string;
  #points: Point[];

  constructor(napor: Napor, table: Table, level: string) {
    this.#napor = napor;
    this.#table = table;
    this.#level = level;
    this.#points = table.rows.map((row) => ({ row }));
  }

  async workOut(options: ReadOptions): Promise<void> {
    this.#keepOneCode(options.sheet);
    this.#dropBenchmarks();
    this.#readChainages();
    this.#readLegs();
    this.#readTurns();
    this.#readAzimuths();
    this.#readCrossings();
    this.#fillLevels();
    await this.#readCoordinates(options);
    this.#shortenNames();
    this.#table.rows = this.#points.map(({ row }) => row);
  }

  #has(...ids: string[]): boolean {
    return ids.some((id) => this.#table.columns[id]);
  }

  get #takesTurns(): boolean {
    return this.#table.reading.roles.some(({ id }) => id === 'turn');
  }

  /** A route's point is only labelled by its name, while a manhole is known by it. */
  #shortenNames(): void {
    if (!this.#takesTurns) return;
    for (const { cells } of this.#points.map(({ row }) => row)) {
      if (typeof cells.name === 'string') cells.name = shortened(cells.name);
    }
  }

  #fault(row: TableRow, id: string, code: string): undefined {
    const column = this.#table.columns[id];
    const title = column ? titleOf(column) : id;
    if (!row.problems.some((known) => known.column === title))
      row.problems.push({
        code,
        line: row.line,
        column: title,
        text: String((row.cells[id] as Scalar | undefined) ?? '').slice(0, 200),
      });
    return undefined;
  }

  #number(row: TableRow, id: string, quantity: QuantityId = 'length'): number | undefined {
    const cell = row.cells[id] as Scalar | undefined;
    if (cell === undefined || typeof cell === 'number') return cell;
    return this.#napor.parse(String(cell), quantity) ?? this.#fault(row, id, 'not-a-figure');
  }

  #warnOnce(problem: Problem): void {
    if (!this.#table.warnings.some(({ code }) => code === problem.code)) this.#table.warnings.push(problem);
  }

  /** A list of points may hold the trees and fences too. Its codes are offered as a workbook's sheets are. */
  #keepOneCode(chosen: string | undefined): void {
    const { reading } = this.#table;
    if (reading.format !== 'text' || !this.#has('northing', 'latitude')) return;
    const codeOf = ({ row }: Point): string => String((row.cells.pointCode as Scalar | undefined) ?? '');
    const counts = new Map<string, number>();
    for (const point of this.#points) counts.set(codeOf(point), (counts.get(codeOf(point)) ?? 0) + 1);
    const codes = [...counts].flatMap(([code, count]) => (code && count > 1 ? code : [])).slice(0, 100);
    if (codes.length === 0 || counts.size === 1) return;
    reading.sheets = codes;
    const rarestFirst = [...counts].sort((a, b) => a[1] - b[1]).flatMap(([code]) => code.slice(0, 30) || []);
    if (chosen === undefined)
      return this.#warnOnce({ code: 'several-codes', text: rarestFirst.slice(0, 10).join('; ') });
    reading.sheet = chosen;
    if (!codes.includes(chosen)) this.#table.problems.push({ code: 'no-such-sheet', text: codes.join('; ') });
    this.#points = this.#points.filter((point) => codeOf(point) === chosen);
  }

  /** A list of coordinates often starts with the benchmarks, which stand off the route. */
  #dropBenchmarks(): void {
    if (!this.#has('northing', 'latitude') || this.#has('chainage')) return;
    const isBenchmark = ({ row: { cells } }: Point): boolean =>
      [cells.name, cells.pointCode].some((text) => typeof text === 'string' && benchmark.test(text));
    const dropped = this.#points.filter(isBenchmark);
    if (dropped[0]) this.#warnOnce({ code: 'benchmarks-left-out', line: dropped[0].row.line, count: dropped.length });
    this.#points = this.#points.filter((point) => !isBenchmark(point));
  }

  #readChainages(): void {
    const column = this.#table.columns.chainage;
    if (!column) return;
    const cells = this.#points.map(({ row }) => row.cells.chainage as Scalar | undefined);
    const reader = new ChainageReader(this.#napor, column.unit === '' ? column.text : '', cells);
    this.#points.forEach((point, index) => {
      const { row } = point;
      const read = reader.read(cells[index], this.#number(row, 'plus'));
      if (!read) return;
      if ('code' in read) return this.#fault(row, 'chainage', read.code);
      point.chainage = read.metres;
      if (!read.asTyped) row.cells.chainage = toMillimetre(read.metres);
    });
  }

  /** Legs give the chainages that are not stated, and are held against those that are. */
  #readLegs(): void {
    const id = ['legLength', 'legAhead'].find((role) => this.#has(role));
    if (!id) return;
    const legs = this.#points.map(({ row }) => this.#number(row, id));
    const stated = this.#has('chainage', 'northing', 'latitude');
    // Beside pickets, a column of distances may as well repeat them in metres.
    const repeats =
      stated &&
      this.#points.every(({ chainage }, index) => chainage === undefined || agree(chainage, legs[index] ?? 0));
    if (repeats) return;
    this.#points.forEach((point, index) => {
      const { row } = point;
      const leg = id === 'legLength' ? legs[index] : legs[index - 1];
      const before = index === 0 ? 0 : this.#points[index - 1]!.chainage;
      if (point.chainage !== undefined) {
        if (index > 0 && leg !== undefined && before !== undefined && !agree(leg, point.chainage - before))
          this.#warnOnce({ code: 'legs-disagree', line: row.line, leg, length: point.chainage - before });
      } else if (index > 0 && leg === undefined) {
        if (!stated) this.#fault(id === 'legLength' ? row : this.#points[index - 1]!.row, id, 'required');
      } else if (before !== undefined && row.cells.chainage === undefined) {
        point.chainage = before + (leg ?? 0);
        row.cells.chainage = toMillimetre(point.chainage);
      }
    });
  }

  #turnIn(row: TableRow, id: string, side?: Angle['side']): Angle | undefined {
    const cell = row.cells[id] as Scalar | undefined;
    if (cell === undefined) return undefined;
    const angle = readAngle(this.#napor, cell) ?? this.#fault(row, id, 'not-an-angle');
    return angle && side ? { degrees: angle.degrees, side, asTyped: false } : angle;
  }

  #readTurns(): void {
    for (const point of this.#points) {
      const { row } = point;
      const { cells } = row;
      const given = [
        this.#turnIn(row, 'turn'),
        this.#turnIn(row, 'turnLeft', 'left'),
        this.#turnIn(row, 'turnRight', 'right'),
      ];
      const [angle, second] = given.filter((each) => each && each.degrees !== 0);
      const minutes = this.#number(row, 'turnMinutes', 'number');
      if (second) this.#fault(row, 'turnRight', 'two-turns');
      if (typeof cells.turnSide === 'string') cells.turnSide = sideOf(cells.turnSide) ?? cells.turnSide;
      if (!angle && !minutes) {
        if (given[0]) point.turn = 0;
        if (given[0]?.asTyped === false) delete cells.turn;
        delete cells.turnSide;
        continue;
      }
      point.turn = Math.abs(angle?.degrees ?? 0) + (minutes ?? 0) / 60;
      if (angle?.side) cells.turnSide = angle.side;
      else if (angle && angle.degrees < 0 && (!angle.asTyped || minutes)) cells.turnSide = 'left';
      if (!angle?.asTyped || minutes) cells.turn = Math.round(point.turn * 1e4) / 1e4;
    }
    // A traverse records the angle between its legs, which is 180° on a straight.
    if (this.#points.some(({ turn = 0 }) => turn > 135)) this.#warnOnce({ code: 'turns-look-inner' });
  }

  /** Each is that of the leg ahead, unless the first is blank. They give the turns that are not stated. */
  #readAzimuths(): void {
    const all = this.#points.map(({ row }) => this.#turnIn(row, 'azimuth')?.degrees);
    const ahead = all[0] === undefined ? all.slice(1) : all;
    let before: number | undefined;
    this.#points.slice(0, -1).forEach((point, index) => {
      const own = ahead[index];
      if (own !== undefined && before !== undefined && point.turn === undefined) {
        const turn = ((((own - before) % 360) + 540) % 360) - 180;
        point.turn = Math.abs(turn);
        Object.assign(point.row.cells, turnCells(turn));
      }
      before = own ?? before;
    });
  }

  /** Words of two kinds, as in "the road to the gas works", stay as they are, and so are refused with the choices. */
  #readCrossings(): void {
    for (const { cells } of this.#points.map(({ row }) => row)) {
      const named = typeof cells.crossing === 'string' ? crossingsIn(cells.crossing.slice(0, 100)) : [];
      if (named.length === 1) cells.crossing = named[0]!;
    }
  }

  /** Where no grading is designed, the natural ground stays. */
  #fillLevels(): void {
    for (const { row } of this.#points) {
      if (row.cells[this.#level] !== undefined || row.cells.naturalLevel === undefined || row.problems.length > 0)
        continue;
      row.cells[this.#level] = row.cells.naturalLevel;
      this.#warnOnce({ code: 'natural-for-design', line: row.line });
    }
  }

  async #planPoints(): Promise<PlanPoint[] | undefined> {
    const geographic = !this.#has('northing', 'easting');
    const ids = geographic ? ['latitude', 'longitude'] : ['easting', 'northing'];
    const missing = ids.filter((id) => !this.#has(id));
    if (missing.length === 1 && !this.#has('chainage'))
      this.#table.problems.push({ code: 'column-missing', fields: missing[0] });
    if (missing.length > 0) return undefined;
    const read = (row: TableRow, id: string): number | undefined => {
      const cell = row.cells[id] as Scalar | undefined;
      if (cell === undefined) return this.#fault(row, id, 'required');
      if (!geographic) return this.#number(row, id);
      const degrees = readBearing(this.#napor, cell) ?? Infinity;
      return Math.abs(degrees) <= (id === 'latitude' ? 90 : 180) ? degrees : this.#fault(row, id, 'not-an-angle');
    };
    const pairs = this.#points.map(({ row }) => ids.map((id) => read(row, id)));
    if (pairs.some((pair) => pair.includes(undefined))) return undefined;
    const points = pairs as [number, number][];
    return geographic ? (await import('./geodesy.ts')).flattened(points) : points;
  }

  async #readCoordinates(options: ReadOptions): Promise<void> {
    const plan = await this.#planPoints();
    if (!plan) return;
    const table = this.#table;
    const takesTurns = this.#takesTurns;
    const bare = [
      'northing',
      'easting',
      'latitude',
      'longitude',
      // A manhole is never dropped.
      ...(takesTurns ? ['name'] : []),
      'pointCode',
      'chainage',
      'naturalLevel',
      this.#level,
    ];
    const stated = this.#points.every(({ chainage }) => chainage !== undefined);
    const vertices = this.#points.map((point, index) => {
      const { row } = point;
      const level = this.#number(row, this.#level);
      const needed =
        level === undefined || row.problems.length > 0 || Object.keys(row.cells).some((id) => !bare.includes(id));
      return {
        point,
        plan: plan[index]!,
        level,
        needed,
        line: row.line,
        chainage: stated ? point.chainage : undefined,
      };
    });
    const trace = traceOf(vertices, 'surveyed', options);
    const start = this.#points[0]?.chainage ?? 0;
    trace.points.forEach(({ vertex: { point, plan: at }, chainage, turn }, index) => {
      const { row } = point;
      const before = trace.points[index - 1];
      const leg = before && Math.hypot(at[0] - before.vertex.plan[0], at[1] - before.vertex.plan[1]);
      if (!stated) row.cells.chainage = toCentimetre(start + chainage);
      else if (before && !agree(leg!, chainage - before.chainage))
        this.#warnOnce({ code: 'legs-disagree', line: row.line, leg, length: chainage - before.chainage });
      const own: Row = takesTurns ? turnCells(turn) : {};
      const differs = point.turn !== undefined && Math.abs(point.turn - Math.abs(turn)) > turnSlack;
      if (differs) this.#warnOnce({ code: 'turns-disagree', line: row.line, turn: Math.abs(turn) });
      // The greater turn is the harder to hold.
      const overruled = point.turn === undefined || (differs && point.turn < Math.abs(turn));
      row.cells = overruled
        ? { ...row.cells, ...own }
        : { ...(point.turn && own.turnSide && { turnSide: own.turnSide }), ...row.cells };
    });
    this.#points = trace.points.map(({ vertex }) => vertex.point);
    table.warnings.push(...trace.warnings);
    Object.assign(table.reading, trace.reading);
  }
}
