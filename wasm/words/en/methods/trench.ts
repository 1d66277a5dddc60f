import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    sideSlope: 'Side slope 1 : m',
    excavationVolume: 'Excavation',
    beddingDepth: 'Depth of bedding',
    beddingVolume: 'Bedding',
    surroundVolume: 'Surround',
    refillVolume: 'Refill',
    spoilVolume: 'Soil to cart away',
    trenchDepth: 'Depth of the trench',
    carries: 'The pipe carries',
    bottomWidth: 'Width at the bottom',
    topWidth: 'Width at the top',
    surroundHeight: 'Height of the surround',
    casingPipe: 'Steel pipe for a casing',
    walls: 'Walls and their soil',
  },
  choices: {
    walls: {
      shored: 'Upright and shored',
      'loose-fill': 'Unshored, in loose fill',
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
    'unshored-wall': 'Height of an unshored wall',
  },
  remedies: {
    'shore-walls': 'Shore the walls, or slope them.',
    'flatten-walls': 'A side slope of 1 : {sideSlope:number^} or flatter stands to this depth.',
    'slope-by-calculation': 'Deeper than {depth:length}, a side slope needs a calculation of its stability.',
  },
  notes: {
    'shoring-adds-width': 'The width is clear of the shoring, whose thickness is to be added.',
    'slope-by-soil': 'A side slope is checked only where its soil is named.',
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
    'walls-above-groundwater':
      'The groundwater stands, or is drawn down, below the bottom of the trench at {depth:length^}.',
    'shallow-pipe-protected': 'With less than {cover:length} of cover, the pipe is protected from traffic.',
  },
} satisfies Pack;
