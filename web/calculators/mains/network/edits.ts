import type { Place } from '../../../drawing/map/scene.ts';
import type { Point } from '../../../drawing/parts.tsx';
import { isBlankRow, type Entry, type EntryRow } from '../../../form/entries.ts';
import { clearExample } from '../../../form/example.ts';
import type { Form } from '../../../form/form.ts';
import { cellsOf, setCells, setRows, spliceRows } from '../../../form/rows.ts';
import { linkNameOf, textIn } from './cells.ts';
import { listOf, type Plan, type PlanLink } from './plan.ts';
import { follow, type Renamed } from './references.ts';

const named = (text: string): Entry => ({ text, unit: '' });

/** In place of the blank rows that a list may end with. */
function append(form: Form, id: string, row: EntryRow): void {
  const { rows } = form.list(id);
  let count = rows.length;
  while (count > 0 && isBlankRow(rows[count - 1]!)) count--;
  spliceRows(form, id, count, rows.length - count, row);
}

/** Puts what `change` gives in place of each link, and has whatever names a link follow it. */
function changeLinks(form: Form, change: (row: EntryRow, index: number) => EntryRow[]): string[] {
  const renamed: Renamed = new Map();
  const rows = form.list('pipes').rows.flatMap((row, index) => {
    const changed = change(row, index);
    if (changed[0] !== row) renamed.set(linkNameOf(row), changed.map(linkNameOf));
    return changed;
  });
  if (renamed.size > 0) setRows(form, 'pipes', rows);
  return follow(form, 'link', renamed);
}

const changeLink = (form: Form, index: number, change: (row: EntryRow) => EntryRow[]): string[] =>
  changeLinks(form, (row, place) => (place === index ? change(row) : [row]));

/** Writes down where the nodes stand, so that those that were laid out stay put from now on. */
export function placeNodes(form: Form, { nodes }: Plan, positions: readonly Point[]): void {
  const rows = [...form.list('nodes').rows];
  nodes.forEach((node, index) => {
    const [x, y] = [positions[index]![0], 0 - positions[index]![1]];
    if (node.x === x && node.y === y) return;
    const cells = cellsOf(form, 'nodes', { x, y });
    // Or clearing the example would leave rows with nothing but a position.
    const from = rows[node.row]!.id?.from === 'example' ? 'example' : undefined;
    rows[node.row] = { ...rows[node.row], x: { ...cells.x!, from }, y: { ...cells.y!, from } };
  });
  setRows(form, 'nodes', rows);
}

/** Gives its name: the next number that is free. */
export function addNode(form: Form, plan: Plan, positions: readonly Point[], [x, y]: Point): string {
  const taken = new Set(plan.nodes.map(({ id }) => id));
  let number = 1;
  while (taken.has(String(number))) number++;
  placeNodes(form, plan, positions);
  append(form, 'nodes', cellsOf(form, 'nodes', { id: String(number), x, y: 0 - y }));
  return String(number);
}

/** It gets no length, since a sketch is not to scale. */
export function addLink(form: Form, from: string, to: string): void {
  append(form, 'pipes', { from: named(from), to: named(to) });
}

/** Both halves are of its pipe, and the length of each is to be given. What stands in it stays in the first. */
export function cutLink(form: Form, { row }: PlanLink, node: string): void {
  changeLink(form, row, (cells) => {
    const { to, pipe, bore, roughness, hazenWilliamsC, servedShare } = cells;
    return [
      { ...cells, to: named(node), length: undefined },
      { from: named(node), to, pipe, bore, roughness, hazenWilliamsC, servedShare },
    ];
  });
}

export function reverseLink(form: Form, row: number): void {
  form.change(() => changeLink(form, row, (cells) => [{ ...cells, from: cells.to, to: cells.from }]));
}

/** Gives these links the size of another. */
export function copySize(form: Form, from: number, links: readonly PlanLink[]): void {
  const rows = [...form.list('pipes').rows];
  const { pipe, bore } = rows[from]!;
  for (const { row } of links) rows[row] = { ...rows[row], pipe, bore };
  setRows(form, 'pipes', rows);
}

/** The name by which links know this node; none if it has no name, or shares it. */
function soleNameOf(form: Form, row: number): string | undefined {
  const names = form.list('nodes').rows.map((cells) => textIn(cells, 'id'));
  return names.filter((name) => name === names[row]).length === 1 ? names[row] || undefined : undefined;
}

const endsAt = (row: EntryRow, node: string): string[] => ['from', 'to'].filter((end) => textIn(row, end) === node);

export function rename(form: Form, kind: Place['kind'], row: number, name: string): void {
  form.change(() => {
    if (kind === 'link') return changeLink(form, row, (cells) => [{ ...cells, id: named(name) }]);
    const old = soleNameOf(form, row);
    setCells(form, 'nodes', row, { id: named(name) });
    if (!old) return undefined;
    changeLinks(form, (cells) => [
      endsAt(cells, old).reduce((link, end) => ({ ...link, [end]: { ...link[end]!, text: name } }), cells),
    ]);
    return follow(form, 'node', new Map([[old, [name]]]));
  });
}

/** A node takes its links with it. Gives the other fields that have lost something. */
export function remove(form: Form, kind: Place['kind'], row: number): string[] {
  const lost: string[] = [];
  form.change(() => {
    if (kind === 'link') return lost.push(...changeLink(form, row, () => []));
    const name = soleNameOf(form, row);
    spliceRows(form, listOf.node, row, 1);
    if (name) {
      lost.push(...changeLinks(form, (cells) => (endsAt(cells, name).length > 0 ? [] : [cells])));
      lost.push(...follow(form, 'node', new Map([[name, []]])));
    }
    // The example's demands would otherwise pass to the network that is drawn next.
    return form.isFilled('nodes') || clearExample(form);
  });
  return [...new Set(lost)];
}
