import type { AnswerOf, Inputs, Row } from '../../../wasm/types.ts';

const only = (row: object, ids: readonly string[]): Row =>
  Object.fromEntries(Object.entries(row).filter(([id]) => ids.includes(id)));

/** A solved system as the three lists; `asBuilt` keeps every size and setting that was found for it. */
export function listsOf({ inputs, tables }: AnswerOf<'heating-system'>, asBuilt: boolean): Inputs {
  const listed = inputs.scheme === 'lists';
  const deviceOf = (row: Row): string =>
    ['presetting', 'orificeBore'].find((id) => id in row) ?? (inputs.balancing === 'valves' ? 'kv' : '');
  const merged = (id: 'branches' | 'risers' | 'radiators', shape: string[], built: (row: Row) => string[]): Row[] =>
    ((tables[id] ?? []) as Row[]).map((row, index) => {
      const given = listed ? (inputs[id]?.[index] as Row | undefined) : undefined;
      return { ...only(row, [...shape, ...(asBuilt ? built(row) : [])]), ...given };
    });
  return {
    scheme: 'lists',
    branches: merged('branches', ['id', 'fromBranch', 'length', 'returnLength'], () => ['mainSize']),
    risers: merged('risers', ['id', 'branch', 'length'], (row) => ['mainSize', 'returnSize', deviceOf(row)]),
    radiators: merged('radiators', ['id', 'riser', 'heatLoad', 'elevation'], (row) => [
      'riserSize',
      'returnSize',
      'connectionSize',
      'bypassSize',
      deviceOf(row),
    ]),
  };
}
