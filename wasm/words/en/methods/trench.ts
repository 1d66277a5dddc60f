import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    sideSlope: 'Side slope 1 : m',
    excavationVolume: 'Excavation',
    beddingDepth: 'Bedding thickness',
    beddingVolume: 'Bedding',
    surroundVolume: 'Surround',
    refillVolume: 'Backfill',
    spoilVolume: 'Surplus spoil',
    trenchDepth: 'Trench depth',
    carries: 'Pipe service',
    bottomWidth: 'Bottom width',
    topWidth: 'Top width',
    surroundHeight: 'Surround height',
    casingPipe: 'Steel casing pipe',
    walls: 'Trench walls',
  },
  choices: {
    walls: {
      shored: 'Vertical, shored',
      'loose-fill': 'Unshored, in made ground',
      sand: 'Unshored, in sand',
      'sandy-loam': 'Unshored, in sandy loam',
      loam: 'Unshored, in loam',
      clay: 'Unshored, in clay',
      loess: 'Unshored, in loess',
    },
    carries: {
      sewage: 'Sewage',
      water: 'Water under pressure',
    },
  },
  checks: {
    'unshored-wall': 'Unshored wall height',
  },
  remedies: {
    'shore-walls': 'Shore or batter the walls.',
    'flatten-walls': 'A side slope of 1 : {sideSlope:number^} or flatter is allowed at this depth.',
    'slope-by-calculation': 'Below {depth:length}, side slopes need a stability calculation.',
  },
  notes: {
    'shoring-adds-width': 'This is the clear width: add the thickness of the shoring.',
    'slope-by-soil': 'The side slope is checked only if its soil is specified.',
  },
  subscripts: {
    bed: 'bed',
    surround: 'surround',
    refill: 'refill',
    spoil: 'spoil',
    top: 'top',
    casing: 'casing',
  },
  conditions: {
    'walls-shored': 'The walls are shored to their full depth of {depth:length^}.',
    'walls-above-groundwater': 'The water table, natural or lowered, is below the trench bottom at {depth:length^}.',
    'shallow-pipe-protected': 'The pipe is protected from traffic where the cover is less than {cover:length}.',
  },
} satisfies Pack;
