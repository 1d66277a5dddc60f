import type { ViewOf } from '../../view/view.ts';
import { frictionFields, pipeSizes, titles } from '../groups.ts';
import words from './route.words.ts';

/** The survey comes last of what is asked for: its cards would put every other field screens away. */
export const groups: ViewOf<'route'>['groups'] = [
  {
    title: words.duty,
    fields: ['fedBy', 'flow', 'endPressure', 'startPressure', 'startHead', 'localLossShare'],
    more: ['farEnd', 'minEndHead', 'maxEndHead', 'maxStartHead', 'maxStartPressure', 'flowLimit'],
  },
  {
    title: titles.pipe,
    fields: ['find', 'range', 'pipe'],
    more: [...pipeSizes, 'sdr', 'pressureClass', 'fittingClass', 'minStretchLength', 'catalog'],
  },
  {
    title: words.laying,
    fields: ['frostDepth', 'cover', 'groundwaterDepth', 'siteSoil', 'traffic'],
    more: ['backfill', 'compaction', 'nativeSoil', 'soil', 'soilBearing', 'surroundingSoil'],
  },
  { title: words.survey, fields: ['points'] },
  { title: words.pump, more: ['pumpCurve', 'suctionHead', 'maxSuctionHead', 'shutoffRatio', 'pumpEfficiency'] },
  { title: words.sewage, more: ['carries', 'meanFlow', 'minVelocity', 'minBore', 'maxRetentionTime'] },
  { title: titles.limits, more: ['maxVelocity', 'drawOffPressure', 'gradeLineMargin'] },
  { title: titles.friction, more: ['temperature', ...frictionFields, 'density'] },
  { title: words.zones, more: ['pressureBreaks', 'maxZonePressure'] },
  {
    title: words.profile,
    more: ['pipeProfile', 'maxCover', 'minSlope', 'outletWorth', 'lineValveSpacing', 'airValveSpacing'],
  },
  {
    title: words.surge,
    more: [
      'valve',
      'valveCurve',
      'closingTime',
      'maxClosingTime',
      'airVolume',
      'connectionBore',
      'maxAirShare',
      'stopTime',
      'allowedVacuum',
      'protectionMargin',
      'surgeFrequency',
      'surgeAllowance',
      'restraint',
      'polytropicExponent',
      'dischargeCoefficient',
    ],
  },
  {
    title: words.thrust,
    more: [
      'jointKind',
      'thrustHeldBy',
      'frictionAngle',
      'cohesion',
      'frictionRatio',
      'cohesionRatio',
      'trenchFactor',
      'sleeved',
      'curveJoints',
      'anchorSpacing',
      'socketedEnds',
      'cooling',
      'safetyFactor',
      'wallGap',
      'concreteUnitWeight',
    ],
  },
  {
    title: words.strength,
    more: ['supervision', 'maxDeflection', 'lagFactor', 'flotationFactor', 'longTermModulus', 'steelLining'],
  },
  {
    title: words.works,
    more: ['walls', 'sideSlope', 'testSectionLength'],
  },
  { title: words.draining, more: ['allowedDrainTime', 'outletLength', 'outletZeta', 'airVelocity', 'fillingVelocity'] },
  {
    title: words.cost,
    more: ['objective', 'pipePrice', 'energyPrice', 'diggingPrice', 'dailyRunningTime', 'serviceLife', 'discountRate'],
  },
  { title: words.bill, more: ['spareShare', 'pipeLength', 'pipeStandard', 'fittingStandard', 'valveStandard'] },
];
