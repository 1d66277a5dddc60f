import type { Problem } from '../problems.ts';
import { isBlank, textOf, type Cell } from '../table/cells.ts';
import { titleOf, type Column } from '../table/columns.ts';
import { splitTail, squeezed, type Role } from '../table/headings.ts';
import { isBareNumber, roughly } from '../table/values.ts';
import { crossingsIn } from './crossings.ts';
import { isDesignLevel, isOfAnything, pickets } from './roles.ts';

/** m */
const leastDepth = 0.5;

const filled = ({ cells }: Column): Cell[] => cells.filter((cell) => !isBlank(cell));
const nameOf = ({ text }: Column): string => squeezed(splitTail(text)[0]);
const isNumeric = (column: Column): boolean => filled(column).length > 0 && filled(column).every(isBareNumber);

function rises(column: Column): boolean {
  const values = filled(column).map(roughly);
  return values.every((value, index) => index === 0 || value > values[index - 1]!);
}

/** Whole numbers one after another. */
function counts(column: Column): boolean {
  const values = filled(column).filter(isBareNumber).map(roughly);
  return Number.isInteger(values[0]) && values.every((value, index) => value === values[0]! + index);
}

/** Tells the columns of one survey apart, where their headings alone do not. */
export class Settler {
  readonly #columns: Column[];
  readonly #roles: readonly Role[];
  readonly #level: string;
  readonly #guesses: Problem[] = [];

  constructor(columns: Column[], roles: readonly Role[], level: string) {
    this.#columns = columns;
    this.#roles = roles;
    this.#level = level;
  }

  settle(headed: boolean): Problem[] {
    if (!headed) this.#guessLayout();
    this.#bySigns();
    this.#levels();
    this.#distances();
    this.#pickets();
    this.#names();
    this.#remarks();
    return this.#guesses;
  }

  #all(id: string): Column[] {
    return this.#columns.filter(({ role }) => role?.id === id);
  }

  #has(...ids: string[]): boolean {
    return ids.every((id) => this.#all(id).length > 0);
  }

  /** Without an id the column is left out, and nothing is said of it. */
  #take(column: Column | undefined, id?: string): void {
    if (!column || column.settled) return;
    column.role = this.#roles.find((role) => role.id === id);
    if (id === undefined) column.settled = true;
  }

  #hasCoordinates(): boolean {
    return this.#has('northing', 'easting') || this.#has('latitude', 'longitude');
  }

  /** Instruments write a point, its northing, easting and level, and a code. People write a chainage and a level. */
  #guessLayout(): void {
    const used = this.#columns.filter((column) => filled(column).length > 0);
    const [first, second] = used;
    if (!first || !second || used.some(({ settled }) => settled)) return;
    // A stray cell is named later, by its line.
    const whole = ({ cells }: Column): boolean => cells.filter(isBareNumber).length >= 0.7 * cells.length;
    const far = (column: Column): boolean => filled(column).some((cell) => Math.abs(roughly(cell)) > 360);
    const isPicket = filled(first).every((cell) => /^(пк|pk)?\s*\d+\s*\+|^(пк|pk)\s*\d/i.test(textOf(cell)));
    let ids: string[] | undefined;
    if (
      !isPicket &&
      used.length <= 5 &&
      used.slice(1, 4).filter(whole).length === 3 &&
      (!isNumeric(first) || filled(first).every((cell) => Number.isInteger(roughly(cell))))
    )
      ids = ['name', 'northing', 'easting', this.#level, 'pointCode'];
    else if (used.length === 3 && used.every(whole) && far(first) && far(second) && roughly(first.cells[0]) !== 0)
      ids = ['northing', 'easting', this.#level];
    else if (used.length <= 3 && whole(second) && (isPicket || rises(first))) ids = ['chainage', this.#level, 'turn'];
    if (!ids) return;
    used.forEach((column, index) => this.#take(column, ids[index]));
    this.#guesses.push({ code: 'columns-guessed', fields: used.flatMap(({ role }) => role?.id ?? []).join(' ') });
  }

  /** Headings of one letter or sign, which mean something only beside another. */
  #bySigns(): void {
    for (const column of this.#columns) {
      const { text, role } = column;
      if (/(^|\s)\+$/.test(splitTail(text)[0]) && (!role || this.#all('chainage').indexOf(column) > 0))
        this.#take(column, 'plus');
      if (
        /(^|\s)['′’]$/.test(text) &&
        this.#has('turn') !== (this.#has('turnLeft') || this.#has('turnRight')) &&
        !/°/.test(text)
      )
        this.#take(column, 'turnMinutes');
      if (/(^|\s)(плюс|plus)$/i.test(text) && this.#all('chainage').indexOf(column) > 0) this.#take(column, 'plus');
    }
    const lettered = this.#columns.filter((column) => !column.role && nameOf(column) === 'n');
    if (this.#has('easting') && !this.#has('northing')) this.#take(lettered.at(-1), 'northing');
  }

  /** The pipe's cover is measured from the design ground, and from the natural ground where there is no other. */
  #levels(): void {
    this.#vagueLevel();
    const grounds = this.#all(this.#level);
    const designed = grounds.filter(({ text }) => isDesignLevel(text));
    if (grounds.length === 2 && designed.length === 1 && !this.#has('naturalLevel'))
      this.#take(
        grounds.find((column) => column !== designed[0]),
        'naturalLevel',
      );
    if (grounds.length === 0) this.#take(this.#all('naturalLevel')[0], this.#level);
  }

  /** A level that is a trench's depth under the ground all along is more likely the pipe's. */
  #vagueLevel(): void {
    const levels = [...this.#all(this.#level), ...this.#all('naturalLevel')];
    const vague = levels.find(({ text, settled }) => !settled && isOfAnything(text));
    if (!vague) return;
    const other = levels.find((column) => column !== vague);
    const depths = vague.cells.map((cell, row) => roughly(other?.cells[row]) - roughly(cell)).filter(Number.isFinite);
    const buried = depths.length > 0 && depths.every((depth) => depth > leastDepth);
    if (buried) this.#take(vague);
    this.#guesses.push({ code: buried ? 'level-left-out' : 'level-as-ground', column: titleOf(vague) });
  }

  /** A point may have a number and a name. One is enough, and no figure hangs on which. */
  #names(): void {
    const names = this.#all('name');
    const kept = names.find(({ settled }) => settled) ?? names[0];
    for (const column of names) if (column !== kept && !column.settled) column.role = undefined;
  }

  /** A remark is not read, though it may be all that a survey says of a crossing or of a pipe that is there. */
  #remarks(): void {
    const [crossings] = this.#all('crossing');
    for (const column of this.#columns.filter(({ role }) => !role || role.id === 'name' || role.id === 'pointCode')) {
      const telling = column.cells.flatMap((cell, row) => {
        const text = textOf(cell).slice(0, 60);
        const tells = crossingsIn(text).length > 0 || /лот(ок|ка)|invert/i.test(text);
        return tells && isBlank(crossings?.cells[row]) ? text : [];
      });
      if (telling.length > 0)
        this.#guesses.push({
          code: 'remarks-unread',
          column: titleOf(column),
          text: [...new Set(telling)].slice(0, 5).join('; '),
        });
    }
  }

  /** "Distance" may run from the start or from the last point, and "Station" may only number the points. */
  #distances(): void {
    for (const column of this.#all('chainage').filter(({ settled }) => !settled)) {
      const others = this.#all('chainage').length > 1;
      if (
        this.#hasCoordinates() &&
        column.unit === '' &&
        nameOf(column) === 'station' &&
        (counts(column) || !/\d/.test(textOf(column.cells[0]).charAt(0)))
      ) {
        this.#take(column);
      } else if (/^(расстояние|расстояния|distance)$/.test(nameOf(column))) {
        const values = filled(column).map(roughly);
        const falls = values.filter((value, index) => value <= values[index - 1]!).length;
        const gap = isBlank(column.cells[0]) || isBlank(column.cells.at(-1));
        if (gap || (others && !rises(column)) || (falls >= 2 && falls >= values.length / 4))
          this.#takeLegs(column, others);
        else if (others) this.#take(column, 'legLength');
        else if (isNumeric(column) && !this.#hasCoordinates())
          this.#guesses.push({ code: 'read-as-chainage', column: titleOf(column) });
      }
    }
    const [legs] = this.#all('legLength');
    const isEmpty = (cell: Cell): boolean => isBlank(cell) || roughly(cell) === 0;
    if (!legs || legs.settled || isEmpty(legs.cells[0])) return;
    if (isEmpty(legs.cells.at(-1))) this.#take(legs, 'legAhead');
    else if (!this.#has('chainage') && !this.#hasCoordinates())
      this.#guesses.push({ code: 'first-leg', column: titleOf(legs) });
  }

  #takeLegs(column: Column, checked: boolean): void {
    this.#take(column, 'legLength');
    if (!checked) this.#guesses.push({ code: 'read-as-legs', column: titleOf(column) });
  }

  /** Beside a column of pluses, bare numbers count pickets. */
  #pickets(): void {
    const [column] = this.#all('chainage');
    if (column?.unit === '' && this.#has('plus') && filled(column).some(isBareNumber)) column.unit = pickets;
  }
}
