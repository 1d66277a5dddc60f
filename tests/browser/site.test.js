import { describe, expect, test } from 'vitest';
import { loadPhrasebook } from '../../dist/package/index.js';
import { searchOf } from '../../web/calculators/site/media.ts';
import { applyInputs } from '../../web/form/edits.ts';
import { clearExample } from '../../web/form/example.ts';
import { needsOf } from '../../web/view/AnswerBar.tsx';
import { verdictOf } from '../../wasm/verdict.ts';
import { accessibilityFaults, expectOutput, expectText, field, useSite } from '../support/browser.js';
import { openForm } from '../support/forms.js';
import { calculators } from '../support/napor.js';

const site = useSite();

const expectHeadline = (page) => expectText(page.locator('.headline'));
const expectVerdict = (page) => expect.poll(() => page.getAttribute('[data-verdict]', 'data-verdict'));
const remedy = (page, code) => page.locator(`[data-remedy="${code}"]`);

const media = calculators
  .find(({ id }) => id === 'chemical-resistance')
  .inputs.find(({ id }) => id === 'medium').choices;
const books = await Promise.all(['en', 'ru'].map((language) => loadPhrasebook({ language })));
const labelsOf = (id) => books.map((book) => book.choice('medium', id));
const search = searchOf(media, labelsOf);

describe('the search for a medium', () => {
  test('finds each by its label in either language, and with it no other substance', () => {
    const offered = media.flatMap((id) => labelsOf(id).map((label) => [id, search(label)]));
    const substance = (id) => id.replace(/-(gas|water)$/, '');
    const faults = offered.filter(
      ([id, { kind, ids }]) =>
        kind !== 'named' || !ids.includes(id) || ids.some((other) => substance(other) !== substance(id)),
    );
    expect(faults).toEqual([]);
  });

  test.each([
    ['бензина', 'petrol'],
    ['метан', 'methane'],
    ['метанола', 'methanol'],
    ['Метиловый спирт', 'methanol'],
    ['этанол', 'ethanol'],
    ['серной кислоты 30 %', 'sulphuric-acid'],
    ['sulfuric acid', 'sulphuric-acid'],
    ['раствор едкого натра', 'sodium-hydroxide'],
    ['caustic soda', 'sodium-hydroxide'],
    ['перекись водорода', 'hydrogen-peroxide'],
    ['хлорид калия', 'potassium-chloride'],
    ['сульфат натрия', 'sodium-sulphate'],
    ['сульфит натрия', 'sodium-sulphite'],
    ['нитрит натрия', 'sodium-nitrite'],
    ['иодид калия', 'potassium-iodide'],
    ['метиламин', 'methylamine'],
    ['камфора', 'camphor'],
    ['vegetable oil', 'vegetable-oils'],
    ['хлороф', 'chloroform'],
  ])('offers for “%s” only %s', (text, id) => {
    expect(search(text).ids).toEqual([id]);
  });

  test('offers nothing for a substance that only sounds like one of the table', () => {
    const strangers =
      `ацетон, бензол, толуол, этан, этаналь, этилен, этиламин, пропилен, пропиленгликоль, гексанол, гексен,
      хлорат калия, хлорит калия, хлорид натрия, хлорид кальция, сульфид натрия, сульфит калия, сульфид аммония,
      гидросульфид натрия, гидроксид калия, нитрит калия, цианат калия, манганат калия, сернистая кислота,
      азотистая кислота, фосфористая кислота, хлорная кислота, хлор, бром, йод, азот, сера, фосфор, водород, натрий,
      соль, раствор соли, вода, газ, двуокись углерода, ароматические вещества, окись этилена, тетрахлорэтан, H2SO4,
      acetone, benzene, ethane, ethanal, ethylene, hexanol, propylene glycol, potassium chlorate, sodium chloride,
      sodium sulphide, sodium sulfide, sulphurous acid, nitrous acid, nitric oxide, peracetic acid, chlorine, bromine,
      hydrogen, sulphur, carbon dioxide, water, aromatics`.split(/,\s+/);
    expect(strangers.filter((name) => search(name).kind !== 'absent')).toEqual([]);
  });
});

describe('chemical resistance', () => {
  test('has no answer over a name that is being typed, and says that the table lacks it', async () => {
    const page = await site.open('#/chemical-resistance', { locale: 'ru' });
    await expectHeadline(page).toMatch(/^НПВХ стоек/);
    await field(page, 'medium.search').pressSequentially('а');
    await expectVerdict(page).toBe('invalid');
    await field(page, 'medium.search').pressSequentially('цетон');
    await field(page, 'medium.search').press('Enter');
    await expectText(page.locator('[data-part=no-data]')).toMatch(/«ацетон» в таблице нет.*не значит «стоек»/);
    await expectOutput(page, 'resistanceGrade').toBe('—');
    // In a window that holds the whole form, no field is half under the tabs.
    await page.setViewportSize({ width: 360, height: 2000 });
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.keyboard.press('Control+z');
    await expectOutput(page, 'resistanceGrade').toBe('Стоек');
    expect(await field(page, 'medium.search').inputValue()).toBe('');
  });

  test('takes a whole name on Enter, without the strength of the last medium, and never a part of one', async () => {
    const page = await site.open('#/chemical-resistance');
    await field(page, 'medium.search').fill('chloro');
    await field(page, 'medium.search').press('Enter');
    expect(await field(page, 'medium').inputValue()).toBe('');
    await field(page, 'medium.search').fill('chloroform');
    await field(page, 'medium.search').press('Enter');
    await expectHeadline(page).toBe('PVC-U is unsuitable');
    expect(await field(page, 'concentration').inputValue()).toBe('');
  });

  test('drops a typed name for a medium that is chosen from the list', async () => {
    const page = await site.open('#/chemical-resistance');
    await field(page, 'medium.search').fill('benzene');
    await page.locator('[data-part=no-data]').waitFor();
    await field(page, 'medium').selectOption('chloroform');
    await expectOutput(page, 'resistanceGrade').toBe('Unsuitable');
    expect(await field(page, 'medium.search').inputValue()).toBe('');
    expect(await page.locator('[data-part=no-data]').count()).toBe(0);
  });
});

describe('a pressure test', () => {
  test('opens with no readings, and is judged once it has both', async () => {
    const page = await site.open('#/pressure-test');
    await expectHeadline(page).toBe('The test is not yet judged');
    expect([await field(page, 'inspection').inputValue(), await field(page, 'addedVolume').inputValue()]).toEqual([
      '',
      '',
    ]);
    await field(page, 'addedVolume').fill('0');
    await expectHeadline(page).toBe('The test is not yet judged');
    await field(page, 'inspection').selectOption('sound');
    await expectHeadline(page).toBe('The test is passed');
    await field(page, 'inspection').selectOption('leak');
    await expectHeadline(page).toBe('The test is failed');
  });

  test('is shortened by a tap in a plan, but not in the record of one that was made', async () => {
    const plan = await site.open('#/pressure-test?purpose=plan&length=900');
    await remedy(plan, 'test-in-sections').getByRole('button').click();
    // Two sections of at most 500 m, each at 1.5 × 0.8 MPa.
    await expectHeadline(plan).toBe('Test at 1.2 MPa');
    expect(await field(plan, 'length').inputValue()).toBe('450');

    const record = await site.open('#/pressure-test?length=900&inspection=sound&addedVolume=0');
    await expectHeadline(record).toBe('The test does not count');
    await remedy(record, 'test-in-sections').waitFor();
    expect(await remedy(record, 'test-in-sections').getByRole('button').count()).toBe(0);
  });
});

describe('a buried pipe', () => {
  test.each([
    ['cover', 'maxCover'],
    ['axisDepth', 'maxAxisDepth'],
  ])('that is too deep is raised to the deepest %s that passes', async (depth, deepest) => {
    const page = await site.open(`#/buried-pipe?${depth}=14`);
    await expectHeadline(page).toMatch(/^Fails at/);
    const offered = parseFloat(await page.locator(`output[name=${deepest}]`).textContent());
    await remedy(page, 'cover-passes').getByRole('button').click();
    await expectVerdict(page).toBe('passed');
    expect(Number(await field(page, depth).inputValue())).toBe(offered);
  });

  test('that is too shallow is lowered to the 0.7 m of the code', async () => {
    const page = await site.open('#/buried-pipe?cover=0.35');
    await remedy(page, 'cover-passes').getByRole('button').click();
    await expectOutput(page, 'cover').toBe('0.7 m');
  });

  test('is lowered into groundwater that stays where it was', async () => {
    const page = await site.open('#/buried-pipe?cover=0.35&groundwaterHead=0.1');
    await remedy(page, 'more-cover').getByRole('button').click();
    await expectOutput(page, 'cover').toBe('0.7 m');
    expect(await field(page, 'groundwaterHead').inputValue()).toBe('0.45');
  });

  test('with no depth of frost says first how deep that may be', async () => {
    const page = await site.open('#/buried-pipe?cover=0.7');
    expect(await page.locator('[data-condition]').first().getAttribute('data-condition')).toBe('frost-no-deeper');
  });
});

test('a pressure pipe leads with whichever of head loss and flow is sought', async () => {
  const page = await site.open('#/pressure-pipe');
  expect(await page.locator('.headline output').getAttribute('name')).toBe('headLoss');
  await field(page, 'headLoss').fill('5');
  await expect.poll(() => page.locator('.headline output').getAttribute('name')).toBe('flow');
});

test('a pipe that runs too fast is changed for the next of its series', async () => {
  // 40 l/s at 1.5 m/s needs a bore of 184 mm.
  const page = await site.open('#/pressure-pipe?flow=40 l/s');
  await remedy(page, 'wider-bore').getByRole('button').click();
  await expect.poll(() => field(page, 'pipe').inputValue()).toBe('pvc-u 225x8.6');
});

const jobs = {
  'pressure-pipe': {},
  'pressure-rating': {},
  'buried-pipe': { frostDepth: 1.2 },
  'restrained-length': {},
  trench: {},
  'wheel-load': {},
  'seismic-check': {},
  'pressure-test': { measuringTime: 7200 },
  laying: {},
  'chemical-resistance': {},
};

test.each(Object.entries(jobs))('what a blank %s asks for is enough for a verdict', async (id, beyondExample) => {
  const opened = await openForm(id);
  const { form } = opened;
  const known = { ...form.description.example, ...beyondExample };
  clearExample(form);
  applyInputs(form, Object.fromEntries(needsOf(opened).map((need) => [need, known[need]])));
  expect(needsOf(opened)).toEqual([]);
  expect(['passed', 'failed', 'unchecked']).toContain(verdictOf(form.answer));
});

const drawings = [
  ...Object.keys(jobs),
  'pressure-pipe?lift=-20',
  'buried-pipe?cover=14',
  'buried-pipe?cover=0.3&groundwaterHead=0.2&traffic=none',
  'restrained-length?fitting=vertical-bend&angle=&inclineIn=-45&inclineOut=30',
  'trench?cover=0.5',
  'trench?cover=6&sideSlope=0&walls=shored',
  'chemical-resistance?temperature=80',
  'thrust-block',
  'thrust-block?fitting=closed-valve&angle=',
  'thrust-block?fitting=vertical-bend&angle=&inclineIn=15&inclineOut=-15',
  'thrust-block?fitting=vertical-bend&angle=&inclineIn=-45&inclineOut=0',
];

/** Runs in the page. A label's box is taller than its letters, so boxes may share 2 px. */
function faultsOfLabels() {
  const labels = [...document.querySelectorAll('.figure text')].map((text) => [
    text.textContent,
    text.getBoundingClientRect(),
  ]);
  if (labels.length === 0) return ['no drawing'];
  return labels.flatMap(([text, box], index) => [
    ...(box.left < 6 || box.right > innerWidth - 6 ? [`${text} is at the edge`] : []),
    ...labels
      .slice(0, index)
      .filter(
        ([, other]) =>
          box.left < other.right && other.left < box.right && box.top + 2 < other.bottom && other.top + 2 < box.bottom,
      )
      .map(([other]) => `${text} is over ${other}`),
  ]);
}

describe.each(['en-GB', 'ru'])('in %s no label is cut off or over another in', (locale) => {
  test.each(drawings)('%s', async (address) => {
    const page = await site.open(`#/${address}`, { locale });
    expect(await page.evaluate(faultsOfLabels)).toEqual([]);
  });
});
