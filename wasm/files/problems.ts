import type { Message } from '../types.ts';

export const mostBytes = 20 * 1024 * 1024;
export const mostRows = 100_000;

/** Something wrong in a file. `line` counts from 1 as an editor or a spreadsheet does; `column` is its heading. */
export interface Problem extends Message {
  /** Where several sheets are read as one. */
  sheet?: string;
  line?: number;
  column?: string;
}

/** The file as a whole cannot be used. */
export class FileError extends Error {
  readonly problems: Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map((problem) => problem.code).join(', '));
    this.name = 'FileError';
    this.problems = problems;
  }
}

export function refuseIfLarge(bytes: number): void {
  if (bytes > mostBytes) throw new FileError({ code: 'file-too-large', max: mostBytes / 1024 / 1024 });
}
