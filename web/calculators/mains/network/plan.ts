import type { AnswerOf } from '../../../../wasm/types.ts';
import type { Place } from '../../../drawing/map/scene.ts';
import { isBlank, isBlankRow, type ListEntry } from '../../../form/entries.ts';
import type { Form } from '../../../form/form.ts';
import { findPipe } from '../../../form/pipes.ts';
import { amountIn } from '../../../form/rows.ts';
import { figuresOf, hasSize, isPipe, linkNameOf, textIn } from './cells.ts';

interface Part {
  id: string;
  /** Its index in its list. */
  row: number;
  /** The columns that it must still be given. */
  lacks: string[];
}

export interface PlanNode extends Part {
  nodeKind: string;
  x?: number;
  y?: number;
}

export interface PlanLink extends Part {
  from: string;
  to: string;
  linkKind: string;
  closed: boolean;
  pipe?: string;
  bore?: number;
  length?: number;
}

/** A network as the map draws it. */
export interface Plan {
  nodes: PlanNode[];
  links: PlanLink[];
}

export const listOf = { node: 'nodes', link: 'pipes' } as const;

export const partOf = (plan: Plan, { kind, index }: Place): PlanNode | PlanLink | undefined => plan[`${kind}s`][index];

export const isSized = (form: Form): boolean => !['', 'none'].includes(form.entry('sizing').text);

function typedNodes(form: Form, { rows }: ListEntry): PlanNode[] {
  // Until some node has a level, the first is taken to be the source, and is asked for one.
  const meant = rows.some(({ head }) => !isBlank(head)) ? undefined : rows.find((row) => !isBlankRow(row));
  return rows.flatMap((cells, row) => {
    if (isBlankRow(cells)) return [];
    const source = cells === meant || !isBlank(cells.head);
    return {
      id: textIn(cells, 'id'),
      row,
      nodeKind: source ? 'reservoir' : 'junction',
      x: amountIn(form, 'nodes', cells, 'x'),
      y: amountIn(form, 'nodes', cells, 'y'),
      lacks: ['id', source ? 'head' : 'elevation'].filter((column) => isBlank(cells[column])),
    };
  });
}

/** The rows as they are typed, answer or no answer. A link is left out until both of its ends are nodes. */
export function typedPlan(form: Form): Plan {
  const nodes = typedNodes(form, form.list('nodes'));
  const names = new Set(nodes.map(({ id }) => id).filter(Boolean));
  const sized = isSized(form);
  const links = form.list('pipes').rows.flatMap((cells, row): PlanLink | [] => {
    const [from, to, linkKind] = [textIn(cells, 'from'), textIn(cells, 'to'), textIn(cells, 'linkKind') || 'pipe'];
    if (!names.has(from) || !names.has(to)) return [];
    const takesSize = linkKind !== 'pump' && !(sized && isPipe(linkKind));
    const listed = takesSize ? findPipe(form.napor, textIn(cells, 'pipe')) : undefined;
    return {
      id: linkNameOf(cells),
      row,
      from,
      to,
      linkKind,
      closed: !isBlank(cells.closed),
      pipe: listed?.name,
      bore: takesSize ? (listed?.bore ?? amountIn(form, 'pipes', cells, 'bore')) : undefined,
      length: amountIn(form, 'pipes', cells, 'length'),
      lacks: [
        ...figuresOf(linkKind).filter((column) => isBlank(cells[column])),
        ...(takesSize && !hasSize(cells) ? ['pipe'] : []),
      ],
    };
  });
  return { nodes, links };
}

/** For a note, and for a file, which only the core reads. */
export function solvedPlan({ tables: { nodes = [], links = [] }, inputs }: AnswerOf<'network'>): Plan {
  const given = inputs.inp ? undefined : inputs.pipes;
  return {
    nodes: nodes.map(({ id, nodeKind, x, y }, row) => ({ id, row, nodeKind, x, y, lacks: [] })),
    links: links.map(({ id, from, to, linkKind, status, bore }, row) => {
      const { pipe, length } = given?.[row] ?? {};
      return { id, row, from, to, linkKind, closed: status === 'closed', pipe, bore, length, lacks: [] };
    }),
  };
}
