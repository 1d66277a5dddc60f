import type { ListLook } from '../../fields/lists/look.ts';
import words from './surge.words.ts';

/** Of a pump's curve or a valve's. */
export const curvePoints: ListLook = { row: words.point, add: words.addPoint };
