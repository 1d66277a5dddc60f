/** Trees cross into WebAssembly flat: one array of numbers and one string. `bindings/tape.hpp` is the other end. */
export interface Tape {
  numbers: ArrayLike<number>;
  texts: string;
}

const ABSENT = 0;
const FALSE = 1;
const TRUE = 2;
const NUMBER = 3;
const TEXT = 4;
const LIST = 5;
const RECORD = 6;
const SERIES = 7;
const KEY = 8;
const END = 9;
const UNSUPPORTED = 10;
const SAME_KEY = 11;
const AS_GIVEN = 12;

/** Inputs, a list, a row. Stopping there also ends a cyclic input. */
const deepest = 3;
/** One row more than any list takes is enough for the core to refuse it. */
const mostRows = 200_001;

export function writeTape(root: unknown): Tape {
  const numbers: number[] = [];
  let texts = '';

  function writeText(tag: number, text: string): void {
    numbers.push(tag);
    texts += text.replaceAll('\0', '\ufffd') + '\0';
  }

  function write(value: unknown, depth: number): void {
    if (value === undefined || value === null) numbers.push(ABSENT);
    else if (typeof value === 'boolean') numbers.push(value ? TRUE : FALSE);
    else if (typeof value === 'number') numbers.push(NUMBER, value);
    else if (typeof value === 'string') writeText(TEXT, value);
    else if (typeof value !== 'object' || depth === deepest) numbers.push(UNSUPPORTED);
    else if (Array.isArray(value)) {
      numbers.push(LIST);
      for (let i = 0; i < Math.min(value.length, mostRows); i++) write(value[i], depth + 1);
      numbers.push(END);
    } else {
      numbers.push(RECORD);
      for (const [key, member] of Object.entries(value)) {
        writeText(KEY, key || '""');
        write(member, depth + 1);
      }
      numbers.push(END);
    }
  }

  write(root, 0);
  return { numbers, texts };
}

/** Copies all that it reads, so `numbers` may be a view of WebAssembly memory. */
export function readTape(numbers: Float64Array, joinedTexts: string, question?: unknown): unknown {
  const texts = joinedTexts.split('\0');
  let position = 0;
  let textPosition = 0;

  function read(): unknown {
    switch (numbers[position++]) {
      case FALSE:
        return false;
      case TRUE:
        return true;
      case NUMBER:
        return numbers[position++];
      case TEXT:
        return texts[textPosition++];
      case SERIES: {
        const count = numbers[position++] ?? 0;
        return numbers.slice(position, (position += count));
      }
      case LIST: {
        const items: unknown[] = [];
        while (numbers[position] !== END) items.push(read());
        position++;
        return items;
      }
      case RECORD: {
        const members: Record<string, unknown> = {};
        for (let tag = numbers[position++]; tag === KEY || tag === SAME_KEY; tag = numbers[position++]) {
          const key = texts[tag === KEY ? textPosition++ : (numbers[position++] ?? 0)] ?? '';
          if (numbers[position] === NUMBER) members[key] = numbers[(position += 2) - 1];
          else if (numbers[position] !== AS_GIVEN) members[key] = read();
          else members[key] = (position++, (question as Record<string, unknown>)[key]);
        }
        return members;
      }
      default:
        return undefined;
    }
  }

  return read();
}
