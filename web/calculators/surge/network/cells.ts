import type { ListLook } from '../../../fields/lists/look.ts';

const ofValve = ['eventTime', 'valve', 'startTime'];

/** The cells that each kind of event or protection has besides its place. */
export const cellsOfKind: Partial<Record<string, readonly string[]>> = {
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

export const placedRows: ListLook = {
  suits: (row, column) =>
    ['event', 'protection', 'at'].includes(column) ||
    (cellsOfKind[(row.event ?? row.protection)?.text ?? '']?.includes(column) ?? true),
};
