import type { AnswerOf } from '../../../../wasm/types.ts';
import { verdictOf } from '../../../../wasm/verdict.ts';
import type { Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import type { Words } from '../../../form/form.ts';
import { said, type Phrase } from '../../../locales/phrases.ts';
import type { Saying } from '../../../view/sentence.ts';
import { failedCheck, pressureText, toKilopascal } from '../figures.ts';
import common from '../surge.words.ts';
import words from './line.words.ts';
import protections from './protections.words.ts';

export type LineAnswer = AnswerOf<'surge-simulation'>;

/** The device that the line was run with. A search may have found that it needs no vessel. */
export function deviceOf({
  inputs: { protection, airValves },
  values,
}: LineAnswer): keyof typeof protections | undefined {
  const vented = Boolean(airValves?.length);
  if (values.vesselSize) return vented ? 'vessel-and-air-valves' : 'air-vessel';
  if (protection && protection !== 'none' && protection !== 'air-vessel') return protection;
  return vented ? 'air-valves' : undefined;
}

/** The peak that fails, or else the highest. In a weaker section the first need not be the second. */
export function peakOf(answer: LineAnswer, book: Phrasebook): { text: string; chainage: number } {
  const failed = failedCheck(answer, 'surge');
  const place = failed?.remedies.find(({ code }) => code === 'protect-at')?.chainage;
  return {
    text: said(words.peak, book, { pressure: pressureText(failed?.value ?? answer.values.maxPressure, book) }),
    chainage: Number(place ?? answer.values.maxPressureChainage),
  };
}

export function troughOf({ values }: LineAnswer, book: Phrasebook): { text: string; chainage: number } {
  const { minPressure, minPressureChainage: chainage, separates } = values;
  const phrase = separates ? words.separation : toKilopascal(minPressure) < 0 ? words.vacuum : words.lowest;
  return { text: said(phrase, book, { pressure: pressureText(Math.abs(minPressure), book) }), chainage };
}

function faultsOf(answer: LineAnswer, book: Phrasebook): string {
  const weak = failedCheck(answer, 'pressure');
  if (weak) return said(words.weakSection, book, weak.remedies[0] ?? {});
  const places = [
    failedCheck(answer, 'surge') && peakOf(answer, book),
    failedCheck(answer, 'vacuum') && troughOf(answer, book),
  ];
  return places
    .flatMap((place) =>
      place ? `${place.text} ${book.fill(book.word('at'), { chainage: Math.round(place.chainage) })}` : [],
    )
    .join(', ');
}

function headlineOf(answer: LineAnswer): Phrase {
  const { event, flowLaw, eventTime, pumpInertia } = answer.inputs;
  const { safeEventTime } = answer.values;
  const device = deviceOf(answer);
  const verdict = verdictOf(answer);
  if (failedCheck(answer, 'pressure')) return common.tooWeak;
  if (failedCheck(answer, 'pump-reach')) return common.offCurve;
  if (failedCheck(answer, 'vessel-holds')) return words.vesselSmall;
  if (verdict === 'failed') return safeEventTime ? common.tooFast : device ? words.notEnough : common.needed;
  if (verdict === 'passed' && safeEventTime) return words.safeFrom;
  if (device) return protections[device];
  if (verdict !== 'passed' || event === 'none') return common.peak;
  if (event === 'pump-trip') return pumpInertia ? protections.flywheel : common.notNeeded;
  return eventTime ? protections[flowLaw === 'two-stage' ? 'two-stages' : event] : common.notNeeded;
}

export function sayOfLine(answer: LineAnswer, { book }: Words): Saying {
  const { event, sections, airValves = [] } = answer.inputs;
  const { pipe } = sections[0]!;
  const mixed = sections.some((section) => (section.pipe ?? section.bore ?? section.outerDiameter ?? pipe) !== pipe);
  const inlets = new Set(airValves.map(({ inletBore }) => book.figure(inletBore, 'size')));
  const faults = faultsOf(answer, book);
  return {
    headline: headlineOf(answer),
    subject: faults ? words.fails : words.holds,
    details: {
      faults,
      event: event === 'none' ? said(words.steady, book) : book.choice('event', event),
      // Two faults leave no room for it.
      pipe:
        !pipe || (failedCheck(answer, 'surge') && failedCheck(answer, 'vacuum'))
          ? undefined
          : book.pipe(pipe) + (mixed ? said(words.others, book) : ''),
      lowest: book.figure(toKilopascal(answer.values.minPressure), 'pressure'),
      peak: pressureText(answer.values.maxPressure, book),
      airValveCount: String(airValves.length),
      inletBore: `${[...inlets].join(', ')}\u00a0${book.unitLabel('size')}`,
    },
  };
}
