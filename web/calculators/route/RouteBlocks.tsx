import type { JSX } from 'preact';
import { useCallback, useMemo } from 'preact/hooks';
import { loadModulesOf, loadWordsOf } from '../../../wasm/napor.ts';
import type { Answer, AnswerOf, Napor } from '../../../wasm/types.ts';
import { useWords, WordsContext } from '../../components/context.ts';
import { Lazy } from '../../components/Lazy.tsx';
import type { Form } from '../../form/form.ts';
import { said } from '../../locales/phrases.ts';
import { cautionsOf } from '../../paper/stamp.ts';
import { BlockSheets, type PlacedBlock } from '../ground/sheet/BlockSheets.tsx';
import { isAt } from './places.ts';
import phrases from './tables.words.ts';

interface Props {
  form: Form;
  answer: AnswerOf<'route'>;
}

/** Each is worked out again in its own calculator, and has the mark that it has on the profile. */
function Sheets({ form, answer, napor }: Props & { napor: Napor }): JSX.Element | null {
  const { book } = useWords();
  const cautions = cautionsOf(form, answer);
  const marked = useMemo(() => {
    const { blocks = [], slopeAnchors = [] } = answer.tables;
    const rows = [
      ...blocks.map(({ chainage, fitting, fittingCount }, index) => ({
        chainage,
        fitting,
        fittingCount,
        count: 1,
        mark: `${said(phrases.blockMark, book)}${index + 1}`,
      })),
      ...slopeAnchors.map(({ chainage, anchorCount }, index) => ({
        chainage,
        fitting: 'anchor',
        count: anchorCount,
        mark: `${said(phrases.anchorMark, book)}${index + 1}`,
      })),
    ];
    return answer.parts
      .filter(({ calculator }) => calculator === 'thrust-block')
      .map(({ inputs, chainage = 0 }) => {
        const index = rows.findIndex((row) => isAt(row.chainage, chainage) && row.fitting === inputs.fitting);
        return { ...(index < 0 ? {} : rows.splice(index, 1)[0]), inputs, chainage };
      });
  }, [answer, book]);
  /** The route says a condition once, at the first of its places, so one of several places goes on every sheet. */
  const conditionsAt = (chainage: number): string[] =>
    answer.conditions
      .filter(({ code }) => code === 'strap-to-anchor' || code === 'laid-in-fill')
      .filter((condition) => Number(condition.places) > 1 || isAt(Number(condition.chainage), chainage))
      .map((condition) => form.words.value.book.condition(condition));
  const blockAt = useCallback(
    (index: number): PlacedBlock => ({
      ...marked[index]!,
      cautions: [...cautions, ...conditionsAt(marked[index]!.chainage)],
      answer: napor.calculate<string>('thrust-block', marked[index]!.inputs) as Answer,
    }),
    [marked, cautions.join()],
  );
  return marked.length > 0 ? <BlockSheets count={marked.length} blockAt={blockAt} /> : null;
}

export function RouteBlocks(props: Props): JSX.Element {
  const { book, ui } = useWords();
  const { language } = book;
  const load = useCallback(
    () => Promise.all([loadModulesOf(['thrust-block'], { language }), loadWordsOf(['thrust-block'], { language })]),
    [language],
  );
  return (
    <Lazy load={load} ui={ui}>
      {([napor, own]) => (
        <WordsContext.Provider value={{ ui, book: own }}>
          <Sheets {...props} napor={napor} />
        </WordsContext.Provider>
      )}
    </Lazy>
  );
}
