import type { CalculatorId, Field, Napor } from '../../types.ts';
import type { ReadOptions } from '../reading.ts';
import type { Source } from '../source.ts';
import { readTable, type Table } from '../table/table.ts';
import { blunderIn } from './blunders.ts';
import { SurveyPoints } from './points.ts';
import { surveyRoles } from './roles.ts';
import { Settler } from './settle.ts';

export interface SurveyList {
  calculator: CalculatorId;
  columns: readonly Field[];
  /** The id of its column of ground levels. */
  level: string;
}

async function readPoints(
  napor: Napor,
  source: Source,
  { calculator, columns, level }: SurveyList,
  options: ReadOptions,
): Promise<Table> {
  if (source.format !== 'text' && source.format !== 'xlsx') {
    const takesTurns = columns.some(({ id }) => id === 'turn');
    return (await import('../lines/read.ts')).readLine(source, level, takesTurns, options);
  }
  const roles = surveyRoles(columns);
  const table = await readTable(
    napor,
    source,
    {
      calculator,
      roles,
      tolerant: true,
      loose: true,
      settle: (found, headed) => new Settler(found, roles, level).settle(headed),
    },
    options,
  );
  await new SurveyPoints(napor, table, level).workOut(options);
  return table;
}

/** The points of a route or the manholes of a sewer, from a table in any of its forms, a drawing or a map. */
export async function readSurvey(napor: Napor, source: Source, list: SurveyList, options: ReadOptions): Promise<Table> {
  const table = await readPoints(napor, source, list, options);
  table.warnings.push(...blunderIn(napor, table.rows, list.level));
  return table;
}
