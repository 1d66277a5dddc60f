import type { ReadOptions } from '../files/reading.ts';

/** A mistake in the command itself. */
export class UsageError extends Error {}

export interface Arguments {
  words: string[];
  /** By name in camel case. A switch has the value 'true'. */
  flags: Map<string, string>;
}

/** Node's own parser refuses `--lift -2.5`, and cannot take flags that are known only once the calculator is. */
export function parseArguments(args: readonly string[], isSwitch: (name: string) => boolean): Arguments {
  const parsed: Arguments = { words: [], flags: new Map() };
  const rest = args.map((arg) => (arg === '-h' ? '--help' : arg));
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, flag, inline] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    if (flag === undefined) {
      parsed.words.push(arg);
      continue;
    }
    const name = flag.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    const bare = isSwitch(name) && !/^(true|false)$/.test(rest[0] ?? '');
    const value = inline ?? (bare ? 'true' : rest[0]?.startsWith('--') ? undefined : rest.shift());
    if (value === undefined) throw new UsageError(`--${flag} needs a value.`);
    if (parsed.flags.has(name)) throw new UsageError(`--${flag} is given twice.`);
    parsed.flags.set(name, value);
  }
  return parsed;
}

/** Removes a flag and returns its value, which must be one of `allowed`. */
export function takeChoice<Choice extends string>(
  flags: Arguments['flags'],
  name: string,
  allowed: readonly Choice[],
): Choice | undefined {
  const value = take(flags, name);
  const choice = allowed.find((word) => word === value);
  if (value !== undefined && !choice) throw new UsageError(`--${name} is one of: ${allowed.join(', ')}.`);
  return choice;
}

export function take(flags: Arguments['flags'], name: string): string | undefined {
  const value = flags.get(name);
  flags.delete(name);
  return value;
}

/** `2=legLength:m; Pressure=:bar; 5=` names a column's role, its unit or both, or leaves it out. */
function columnsOf(text: string): ReadOptions['columns'] {
  const choices = text.split(';').map((choice) => {
    const [, column = '', as, unit] = /^\s*(.+?)\s*=\s*(\w*)\s*(?::\s*(.*?))?\s*$/.exec(choice) ?? [];
    if (as === undefined) throw new UsageError('--columns is a list such as "2=legLength:m; Pressure=:bar; 5=".');
    return [column, { as: as || (unit ? undefined : null), unit }] as const;
  });
  return Object.fromEntries(choices);
}

export function takeReadOptions(flags: Arguments['flags']): ReadOptions {
  const figure = (name: string): number | undefined => (flags.has(name) ? Number(take(flags, name)) : undefined);
  const columns = take(flags, 'columns');
  return {
    decimal: takeChoice(flags, 'decimal', ['comma', 'point']),
    sheet: take(flags, 'sheet'),
    headerLine: figure('headerLine'),
    columns: columns === undefined ? undefined : columnsOf(columns),
    unit: take(flags, 'drawingUnit'),
    planTolerance: figure('planTolerance'),
    levelTolerance: figure('levelTolerance'),
  };
}
