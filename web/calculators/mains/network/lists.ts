import type { ListLook } from '../../../fields/lists/look.ts';
import { isBlank } from '../../../form/entries.ts';
import { linkHas, otherSize } from './cells.ts';
import words from './lists.words.ts';

/** Its rows are not called nodes, since "Node 3" would be read as the node of that name. */
export const nodeList: ListLook = { add: words.addNode, tucked: ['x', 'y'] };

export const linkList: ListLook = {
  row: words.link,
  add: words.addLink,
  suits: (row, column) => linkHas(row, column) && isBlank(row[otherSize[column] ?? '']),
};
