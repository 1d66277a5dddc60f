import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    angle: 'Angle of the bend',
    inclineIn: 'Incline before the bend',
    inclineOut: 'Incline after the bend',
    branchDiameter: 'Outer diameter of the branch',
    smallDiameter: 'Smaller outer diameter',
    testPressure: 'Test pressure',
    soilBearing: 'Allowable soil pressure',
    blockHeight: 'Block height',
    blockWidth: 'Bearing width',
    blockLength: 'Block length',
    overallWidth: 'Overall width',
    blockShape: 'Kind of block',
    wallGap: 'From fitting to trench wall',
    concreteUnitWeight: 'Unit weight of concrete',
    submerged: 'Under groundwater',
    thrust: 'Thrust',
    uplift: 'Uplift',
    levelThrust: 'Level force',
    bearingArea: 'Bearing area',
    concreteVolume: 'Concrete',
    anchorVolume: 'Volume that holds the uplift',
    axialThrust: 'Axial force',
    peakPressure: 'Greatest pressure of a surge',
    blockPressure: 'Pressure that the block holds',
    usualTestPressure: 'Test pressure by the norm',
    addedThrust: 'Thrust of other fittings',
    ownThrust: 'Thrust of this fitting',
    builtWidth: 'Width to build',
    builtHeight: 'Height to build',
    builtLength: 'Length to build',
    builtOverallWidth: 'Overall width to build',
    builtVolume: 'Concrete to order',
  },
  hints: {
    inclineIn: 'Rising is positive, falling negative.',
    soilBearing: 'Best taken from the site investigation.',
    blockWidth: 'Give it to check a block that you have.',
    peakPressure:
      'Working pressure and surge together. The fitting is held for this or the test pressure, whichever is higher.',
    addedThrust: 'A level force on the same block, added in full. An anchor holds this alone.',
  },
  choices: {
    fitting: { anchor: 'Anchor on a straight pipe' },
    blockShape: {
      wall: 'Against the trench wall',
      collar: 'Collar keyed into both walls',
      anchor: 'Anchor under a crest',
      pad: 'Pad under a sag',
    },
  },
  checks: {
    bearing: 'Pressure on the soil',
    'block-depth': 'Block height for its depth',
    'block-width': 'Least width of the block',
  },
  remedies: {
    'restrain-joints': 'This soil bears nothing. Use restrained joints or piles, or replace the soil.',
    'deeper-block': 'Lay the axis at {depth:length^} or deeper, or make the block at most {height:length_} tall.',
    'wider-block': 'A width of {width:length^} passes.',
    'lower-the-peak': 'Keep the surge under {pressure:pressure_}, or take a stronger pipe.',
  },
  errors: {
    'lower-than-pipe': 'The block must be at least as tall as the pipe, {size:length^}.',
    'not-smaller': "Must be less than the pipe's {size:size}.",
  },
  notes: {
    'bearing-from-table': "The soil's bearing comes from one published table. Others give up to four times less.",
    'block-height-unusual': 'Chemkor takes a block from {min:length} to {max:length} tall for this pipe.',
    'block-narrower-than-gap': 'The block should be wider than its distance to the trench wall, {min:length}.',
    'wedge-shape':
      'The norm sizes the bearing face only. The volume is for our shape: a wedge that widens at no more than 45°.',
    'collar-shape':
      'The force runs along the trench, so the volume is for our shape: a collar whose two wings share the bearing width in undisturbed soil.',
    'bearing-of-site-soil': 'For “{siteSoil:@siteSoil}” we take the row “{soil:@soil}” of the table of bearing.',
    'block-made-taller':
      'We made the block taller than the usual 0.3 m over the diameter, so that it need not be so wide.',
    'block-made-lower': 'The pipe lies shallow, so we made the block lower than the usual 0.3 m over the diameter.',
  },
  subscripts: {
    axial: 'ax',
    branch: 'br',
    small: 'small',
    peak: 'peak',
    norm: 'norm',
    added: 'add',
    own: 'own',
    built: 'built',
    across: 'all, built',
  },
  conditions: {
    'block-on-undisturbed-soil':
      'The block is cast against undisturbed soil, with two layers of roofing felt on the fitting.',
    'block-pressure-limit': 'No pressure here, in a test or a surge, is above {pressure:pressure_}.',
    'block-very-wide':
      'The block is over four times as wide as it is tall, and is reinforced as a beam. Or make it taller, or restrain the joints.',
    'pad-needs-steel': 'The pad spreads wider than 45° from the pipe, and is reinforced. Or make it thicker.',
    'strap-to-anchor': 'The bend is tied down to its block with straps that hold {force:force^}.',
    'anchor-above-water': 'Groundwater never reaches the anchor block.',
    'block-deep-enough': 'The axis of the pipe is at least {depth:length^} deep.',
    'test-below-norm': "The line is never tested at the norm's {pressure:pressure}: the fitting would not be held.",
    'soil-bears':
      "The site's soil does bear {pressure:load} at the block. A shallow block, or one under groundwater, may find several times less than the table gives.",
  },
} satisfies Pack;
