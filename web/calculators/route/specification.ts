import type { Sheet } from '../../../wasm/files/sheets.ts';
import type { AnswerOf, Row, Term } from '../../../wasm/types.ts';
import { plainNumber, roundTo } from '../../../wasm/words/numbers.ts';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import type { Words } from '../../form/form.ts';

type Route = AnswerOf<'route'>;
type Line = NonNullable<Route['tables']['specification']>[number];

/** GOST 21.110-2013, form 1: the columns with their widths in mm. */
const form: [Term, number][] = [
  [{ id: 'formPosition', type: 'number', quantity: 'count' }, 20],
  [{ id: 'formName', type: 'text' }, 130],
  [{ id: 'formType', type: 'text' }, 60],
  [{ id: 'formCode', type: 'text' }, 35],
  [{ id: 'formSupplier', type: 'text' }, 45],
  [{ id: 'measure', type: 'choice' }, 20],
  [{ id: 'amount', type: 'number', quantity: 'number', rounding: 'up' }, 20],
  [{ id: 'formMass', type: 'number', quantity: 'number' }, 25],
  [{ id: 'formRemark', type: 'text' }, 40],
];

/** A PN is a class in bars. */
const bar = 1e5;

function ratingOf({ sdr, pressureClass }: Line, { language }: Phrasebook): string[] {
  const figure = (value: number): string => plainNumber(roundTo(value, 3), language);
  return [
    ...(sdr ? [`SDR\u00a0${figure(sdr)}`] : []),
    ...(pressureClass ? [`PN\u00a0${figure(pressureClass / bar)}`] : []),
  ];
}

function standardOf({ standard }: Line, inputs: Route['inputs'], book: Phrasebook): string {
  const typed = [inputs.pipeStandard, inputs.fittingStandard, inputs.valveStandard];
  return !standard || typed.includes(standard)
    ? (standard ?? '')
    : book.source({ reference: standard, standing: 'printed' });
}

/** By a pipe's name, its series, class and standard. */
export const markingsOf = ({ tables, inputs }: Route, book: Phrasebook): Map<string | undefined, string> =>
  new Map(
    (tables.specification ?? [])
      .filter(({ item }) => item === 'pipe')
      .map((line) => [line.pipe, [...ratingOf(line, book), standardOf(line, inputs, book)].join(' ').trim()]),
  );

function nameOf(line: Line, book: Phrasebook): string {
  const { item, pipe, size, material, amount, productName } = line;
  const sized = book.language === 'ru' ? size?.replaceAll('.', ',') : size;
  const what = item === 'air-vessel' ? book.fill(book.word('vesselOf'), { volume: amount, size: sized }) : sized;
  const checked = [
    [book.choice('item', item), pipe && book.pipe(pipe), what].filter(Boolean).join(' '),
    !pipe && material && book.choice('material', material),
    ...ratingOf(line, book),
  ]
    .filter(Boolean)
    .join(', ');
  // The maker's name for it may lack what was checked.
  return productName ? `${productName} (${checked})` : checked;
}

function remarkOf(
  { pressure, testPressure, amount, pipeCount, laidLength, price, pipeCost }: Line,
  book: Phrasebook,
): string {
  return [
    pressure && book.fill(book.word('mustHold'), { pressure }),
    testPressure && book.fill(book.word('testedAt'), { pressure: testPressure }),
    pipeCount && book.fill(book.word('wholePipes'), { count: pipeCount, each: roundTo(amount / pipeCount, 4) }),
    laidLength && book.fill(book.word('laidLength'), { length: Math.round(10 * laidLength) / 10 }),
    price && pipeCost && book.fill(book.word('priced'), { price, cost: Math.round(pipeCost) }),
  ]
    .filter(Boolean)
    .join('; ');
}

/** The core gives a vessel by its volume, and it is bought as one piece. */
function quantityOf({ item, measure, amount }: Line): Row {
  if (item === 'air-vessel') return { measure: 'pieces', amount: 1 };
  return { measure, amount: measure === 'cubic-metres' ? Math.ceil(amount * 100 - 1e-7) / 100 : amount };
}

/** What is bought. The earthwork, which the core's table ends with, has a list of its own. */
export function specificationOf({ tables, inputs }: Route, { book }: Words, _: readonly Term[], supplier = ''): Sheet {
  const dug = tables.earthworks?.map(({ item }) => item) ?? [];
  const rows = (tables.specification ?? [])
    .filter(({ item }) => !dug.includes(item))
    .map((line, index): Row => ({
      formPosition: index + 1,
      formName: nameOf(line, book),
      formType: standardOf(line, inputs, book),
      formCode: line.article ?? '',
      formSupplier: line.item === 'pipe' && inputs.catalog ? supplier : '',
      ...quantityOf(line),
      ...(line.unitMass !== undefined && { formMass: roundTo(line.unitMass, 4) }),
      formRemark: remarkOf(line, book),
    }));
  return { columns: form.map(([column]) => column), widths: form.map(([, width]) => width), rows };
}
