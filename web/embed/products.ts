import { pipeFields, withChanges } from '../../wasm/inputs.ts';
import type { Answer, Field, Inputs, QuantityId, Row } from '../../wasm/types.ts';
import type { Form } from '../form/form.ts';
import type { Maker } from '../form/maker.ts';
import { findPipe } from '../form/pipes.ts';
import { said } from '../locales/phrases.ts';
import words from './embed.words.ts';

const inputsOf = ({ material, outerDiameter, wall, pressureClass }: Row): Partial<Inputs> => ({
  pipe: undefined,
  bore: undefined,
  sdr: undefined,
  material,
  outerDiameter,
  wall,
  pressureClass,
});

const hasColumn = ({ columns = [] }: Field, id: string): boolean => columns.some((column) => column.id === id);

/** The products that a calculator can take: it may have no pipe, or a method for one material or one service alone. */
export function suitedTo(form: Form, products: readonly Row[]): readonly Row[] {
  const { inputs } = form.description;
  if (!inputs.some((field) => field.id === 'catalog' || field.id === 'pipe' || hasColumn(field, 'pipe'))) return [];
  const materials = form.field('pipe') && form.field('material')?.choices;
  const fitting = products.filter(({ material }) => !materials || materials.includes(String(material)));
  const gravity = fitting.filter(({ service }) => service === 'gravity');
  if (form.field('joints') && form.field('place')) return gravity.length > 0 ? gravity : fitting;
  // Given by its sizes, a gravity pipe would have the class of its wall.
  return form.field('carries') && !form.field('catalog')
    ? fitting
    : fitting.filter((product) => !gravity.includes(product));
}

/** Those of the catalogue's materials that the field `range` can name. */
export const materialsOf = (form: Form): string[] =>
  (form.field('range')?.choices ?? []).filter((id) => form.maker?.products.some(({ material }) => material === id));

function ofOneMaterial({ range, ...inputs }: Inputs): Inputs {
  const catalog = (inputs.catalog as Row[]).filter(({ material }) => material === range);
  return catalog.length > 0 ? { ...inputs, catalog } : { ...inputs, ...(range && { range }) };
}

export function makerOf(form: Form, products: readonly Row[]): Maker {
  const { napor, description } = form;
  const amount = (input: unknown, quantity: QuantityId): number | undefined =>
    typeof input === 'number' ? input : typeof input === 'string' ? napor.parse(input, quantity) : undefined;
  const keyOf = (material: unknown, ...sizes: unknown[]): string =>
    [material, ...sizes.map((size) => amount(size, 'size')?.toFixed(5))].join();
  const classOf = (product: Row): number => Number(product.pressureClass ?? Infinity);
  const bySizes = new Map<string, Row[]>();
  for (const product of [...products].sort((a, b) => classOf(a) - classOf(b) || 0)) {
    const { material, outerDiameter, wall } = product;
    for (const key of [keyOf(material, outerDiameter, wall), keyOf(material, outerDiameter, undefined)])
      bySizes.set(key, [...(bySizes.get(key) ?? []), product]);
  }
  /** A name may be spelt in any way that the core reads. */
  const listed = (name: string): ReturnType<typeof findPipe> =>
    findPipe(napor, name) ?? findPipe(napor, name.toLowerCase().replaceAll(',', '.').replace(/[×х]/, 'x'));

  /** A standard wall is a little over D/SDR, and the series are a fifth apart. */
  function hasWallOf({ outerDiameter, wall }: Row, { sdr, bore }: Partial<Inputs>): boolean {
    const [ratio, inside] = [amount(sdr, 'number'), amount(bore, 'size')];
    if (ratio) return Math.abs(Number(outerDiameter) / Number(wall) / ratio - 1) < 0.08;
    return !inside || Math.abs(Number(outerDiameter) - 2 * Number(wall) - inside) < 1e-4;
  }

  /** Of several with these sizes it is the one of the class given, or else the weakest. */
  function productOf(given: Partial<Inputs>): Row | undefined {
    const { material, outerDiameter, wall } = (typeof given.pipe === 'string' && listed(given.pipe)) || given;
    const sized = bySizes.get(keyOf(material, outerDiameter, wall)) ?? [];
    const alike = wall === undefined ? sized.filter((product) => hasWallOf(product, given)) : sized;
    const wanted = amount(given.pressureClass, 'pressure') ?? 0;
    return alike.find((product) => Math.abs(classOf(product) / wanted - 1) < 1e-6) ?? alike[0];
  }

  function withClass<Given extends Inputs>(given: Given, most: number): Given {
    return most < (amount(given.pressureClass, 'pressure') ?? Infinity) ? { ...given, pressureClass: most } : given;
  }

  /** A series or a diameter that is no product is no stronger than those of the maker's that share it. */
  function rated(given: Inputs): number {
    const own = productOf(given);
    if (own || given.sdr === undefined) return classOf(own ?? {});
    const alike = products.filter((product) => product.material === given.material && hasWallOf(product, given));
    return Math.min(...alike.map(classOf));
  }

  /** A catalogue's class is for cold water. Where the core would take it on trust in heat, it has no other and says so. */
  function isForHotWater(inputs: Inputs): boolean {
    if (
      !(Number(amount(inputs.temperature, 'temperature')) > 0) ||
      !['pp', 'pp-r'].includes(String(productOf(inputs)?.material))
    )
      return false;
    const result = napor.calculate<string>(description.id, inputs, { onProgress: () => false });
    return result.ok && result.conditions.some(({ code }) => code === 'class-holds-at-temperature');
  }

  function adjust(inputs: Inputs): Inputs {
    // The core then knows the products itself.
    if (inputs.catalog) return ofOneMaterial(inputs);
    const adjusted = { ...inputs };
    let most = rated(inputs);
    for (const list of description.inputs.filter(
      (field) => hasColumn(field, 'pipe') && Array.isArray(inputs[field.id]),
    )) {
      const rows = inputs[list.id] as Row[];
      if (hasColumn(list, 'pressureClass')) adjusted[list.id] = rows.map((row) => withClass(row, rated(row)));
      else most = rows.reduce((least, row) => Math.min(least, rated(row)), most);
    }
    const classed = form.field('pressureClass') ? withClass(adjusted, most) : adjusted;
    return classed !== adjusted && !inputs.pressureClass && isForHotWater(classed) ? adjusted : classed;
  }

  /** The core says these of the pipes that it has the catalogue for. */
  function doubts(): string[] {
    const answer = form.lastAnswer;
    if (!answer || !form.field('pipe') || answer.inputs.catalog) return [];
    const product = productOf(form.inputs.value);
    const unrated = product && !product.pressureClass && product.service !== 'gravity' && form.field('pressureClass');
    return product && !unrated ? [] : [said(product ? words.unrated : words.notSold, form.words.value.book)];
  }

  function label({ outerDiameter, wall, article, productName }: Row): string {
    const { book } = form.words.peek();
    const sizes = `${book.figure(Number(outerDiameter), 'size')}×${book.figure(Number(wall), 'size')}`;
    return [sizes, article, productName && `· ${productName}`].filter(Boolean).join(' ');
  }
  return { products, productOf, inputsOf, label, adjust, doubts };
}

interface Sizes {
  outerDiameter: number;
  wall: number;
}

/** The diameter counts first. A thinner wall counts as further off than a thicker one, so that an example still passes. */
function nearestOf(products: readonly Row[], own: Sizes): Row | undefined {
  const apart = ({ outerDiameter, wall }: Row): number => {
    const thicker = Math.log(Number(wall) / Number(outerDiameter) / (own.wall / own.outerDiameter));
    return 10 * Math.abs(Math.log(Number(outerDiameter) / own.outerDiameter)) + Math.max(thicker, -3 * thicker);
  };
  return [...products].sort((a, b) => apart(a) - apart(b))[0];
}

/** An example's row with the product that is nearest its pipe, by its sizes where the list takes sizes. */
function rowInProducts(form: Form, list: Field, row: Row, { products, productOf }: Maker): Row {
  const own = typeof row.pipe === 'string' ? findPipe(form.napor, row.pipe) : undefined;
  if (!own || productOf(row)) return row;
  const { pipe, ...rest } = row;
  const bySizes = hasColumn(list, 'wall');
  const named = (product: Row): string | undefined =>
    findPipe(
      form.napor,
      `${product.material} ${[product.outerDiameter, product.wall].map((size) => Math.round(1e4 * Number(size)) / 10).join('x')}`,
    )?.name;
  const nearest = nearestOf(bySizes ? products : products.filter(named), own);
  if (!nearest) return row;
  const { material, outerDiameter, wall } = nearest;
  return named(nearest) || !bySizes
    ? { ...rest, pipe: named(nearest) ?? pipe! }
    : { ...rest, material: material!, outerDiameter: outerDiameter!, wall: wall! };
}

/** As the norm's tables of costs class it. */
const kindOf = ({ material }: Row): string =>
  material === 'steel' ? 'steel' : material === 'ductile-iron' ? 'cast-iron' : 'plastic';

/** Of a calculator that chooses among a catalogue. */
function exampleWithCatalog(form: Form, { products }: Maker, values: Inputs): Inputs {
  const example: Inputs = { ...form.example, catalog: [...products] };
  delete example.range;
  if (form.field('material')?.choices?.includes('plastic')) example.material = kindOf(products[0]!);
  if (!form.field('sizing') || !form.field('pipes') || 'pipes' in values || 'inp' in values) return example;
  // A network's example has the norm's bores, so its pipes are chosen afresh.
  const pipes = (example.pipes as Row[]).map((row) =>
    Object.fromEntries(Object.entries(row).filter(([id]) => id !== 'bore')),
  );
  return { ...example, pipes, sizing: 'limiting-flows' };
}

/** An example may give a bore alone, or a diameter with no wall: it is then taken for a pipe of SDR 17. */
function exampleSizes({ napor }: Form, example: Inputs): Sizes {
  const size = (input: unknown): number | undefined =>
    typeof input === 'string' ? napor.parse(input, 'size') : (input as number | undefined);
  const listed = typeof example.pipe === 'string' ? findPipe(napor, example.pipe) : undefined;
  const outerDiameter = size(example.outerDiameter) ?? ((size(example.bore) ?? 0.14) * 17) / 15;
  return listed ?? { outerDiameter, wall: size(example.wall) ?? outerDiameter / Number(example.sdr ?? 17) };
}

/** The calculator's example in the maker's pipes. `values` are the host's, which may name a pipe themselves. */
export function exampleInProducts(form: Form, maker: Maker, values: Inputs): Inputs {
  const { description } = form;
  const example = form.field('catalog') ? exampleWithCatalog(form, maker, values) : { ...form.example };
  for (const list of description.inputs.filter((field) => hasColumn(field, 'pipe') && field.id in example))
    example[list.id] = (example[list.id] as Row[]).map((row) => rowInProducts(form, list, row, maker));
  const isOfPipe = (inputs: Inputs): boolean => pipeFields.some((id) => id in inputs);
  if (!form.field('pipe') || !isOfPipe(example) || isOfPipe(values)) return example;
  const { products } = maker;
  const product = nearestOf(products, exampleSizes(form, example)) ?? products[0]!;
  const sizes = Object.entries(inputsOf(product)).filter(([id, value]) => value !== undefined && form.field(id));
  return withChanges(description, example, Object.fromEntries(sizes) as Inputs);
}

/** The products that an answer is made of, each once. */
export function productsIn({ products, productOf }: Maker, { inputs, values, tables }: Answer): Row[] {
  const chosen = ['stretches', 'pipeList', 'links', 'pipeLengths'].flatMap((id) => tables[id] ?? []);
  const listed = ['sections', 'pipes'].flatMap((id) => (Array.isArray(inputs[id]) ? inputs[id] : []));
  const named = values.found === false ? [] : [{ ...inputs, ...values }, ...chosen, ...listed];
  const byArticle = ({ article }: Partial<Inputs>): Row | undefined =>
    article ? products.find((product) => product.article === article) : undefined;
  const bySizesInName = ({ pipe }: Partial<Inputs>): Row | undefined => {
    const [, material, outer, wall] = /^(\S+) ([\d.]+)x([\d.]+)$/.exec(typeof pipe === 'string' ? pipe : '') ?? [];
    return material
      ? productOf({ material, outerDiameter: Number(outer) / 1000, wall: Number(wall) / 1000 })
      : undefined;
  };
  const found = named.map((given) => byArticle(given) ?? productOf(given) ?? bySizesInName(given));
  return [...new Set(found)].filter((product) => product !== undefined);
}
