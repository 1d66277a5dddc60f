import type { Place } from '../../../drawing/map/scene.ts';
import type { EntryRow } from '../../../form/entries.ts';

const ofValve = ['eventTime', 'valveNode', 'valve', 'startTime'];

/** The cells that each kind of event or protection has besides its place. */
const cellsOfKind: Partial<Record<string, readonly string[]>> = {
  'valve-closure': [...ofValve, 'firstStageShare', 'firstStageClosure'],
  'valve-opening': ofValve,
  'pump-trip': ['eventTime', 'startTime', 'pumpInertia', 'pumpSpeed'],
  'pump-start': ['eventTime', 'startTime'],
  'demand-stop': ['eventTime', 'startTime'],
  burst: ['eventTime', 'burstFlow', 'startTime'],
  'air-vessel': ['airVolume', 'connectionBore', 'vesselSize', 'inwardZeta', 'outwardZeta'],
  'surge-tank': ['tankDiameter', 'connectionBore', 'inwardZeta', 'outwardZeta'],
  'relief-valve': ['setPressure', 'connectionBore', 'inwardZeta'],
  'pump-bypass': ['connectionBore', 'outwardZeta'],
  'air-valve': ['inletBore', 'outletBore'],
};

export const kindOf = (row: EntryRow): string => (row.event ?? row.protection)?.text ?? '';

/** A row that has no kind yet keeps whatever it holds, and is asked for nothing more. */
export const suits = (row: EntryRow, column: string): boolean =>
  ['event', 'protection', 'at'].includes(column) || (cellsOfKind[kindOf(row)]?.includes(column) ?? column in row);

const ofLinks = ['valve-closure', 'valve-opening', 'pump-trip', 'pump-start', 'pump-bypass'];

/** Nodes and links may share names, so the kind of an event or a protection says which its `at` is. */
export const standsAt = (kind: string): Place['kind'] => (ofLinks.includes(kind) ? 'link' : 'node');

export const kindAt = (row: EntryRow): Place['kind'] => standsAt(kindOf(row));
