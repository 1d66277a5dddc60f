import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { verdictOf } from '../../../wasm/verdict.ts';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import { useWords } from '../../components/context.ts';
import { Figures } from '../../components/Figures.tsx';
import { said } from '../../locales/phrases.ts';
import '../../styles/route.css';
import type { ViewOf } from '../../view/view.ts';
import { titles } from '../groups.ts';
import { pipesText, spanText } from '../route/spans.ts';
import { AddManholes } from './AddManholes.tsx';
import { catalogGroup, frictionGroup } from './groups.ts';
import { manholesLook } from './manholes.ts';
import words from './sewer-line.words.ts';
import sewerWords from './sewer.words.ts';
import { SewerCanvas, SewerSheets, SewerSketch } from './SewerProfile.tsx';

const slopesText = (reaches: readonly { slope: number }[], book: Phrasebook): string =>
  spanText(
    reaches.map(({ slope }) => slope),
    (slope) => book.figure(slope, 'slope'),
    (slope) => book.measure(slope, 'slope'),
  );

function SizesAndSlopes({ answer }: { answer: AnswerOf<'sewer-line'> }): JSX.Element {
  const { book } = useWords();
  const { pipeList = [], sewerReaches = [] } = answer.tables;
  const figures = pipeList.map(({ pipe, length }): [string, string] => {
    const reaches = sewerReaches.filter((reach) => reach.pipe === pipe);
    return [book.pipe(pipe), `${book.measure(length, 'length')} · ${slopesText(reaches, book)}`];
  });
  return (
    <section class="part" data-part="sizes-and-slopes">
      <h2>{said(words.byPipe, book)}</h2>
      <Figures figures={figures} />
    </section>
  );
}

export default {
  say: (answer, { book }) => {
    const { sewerReaches = [] } = answer.tables;
    const failed = verdictOf(answer) === 'failed';
    const pipes = sewerReaches.map(({ pipe }) => pipe);
    return {
      headline: failed ? words.fails : words.pipes,
      subject: failed ? words.tried : words.subject,
      details: {
        pipes: pipesText(pipes, book),
        slopes: slopesText(sewerReaches, book),
        drops: answer.conditions.find(({ code }) => code === 'drop-manholes')?.count?.toString(),
      },
    };
  },
  leadChecks: ['depth'],
  keyResults: () => ['greatestDepth', 'meanDepth', 'outfallLevel', 'outfallFlow', 'dropCount', 'excavationVolume'],
  asks: [['range', 'catalog'], 'place', 'joints', 'frostDepth'],
  groups: [
    { title: words.line, fields: ['range', 'joints', 'frostDepth'], more: ['sideSlope'] },
    { title: sewerWords.sewer, fields: ['drainage', 'place', 'peaking'] },
    { title: words.survey, fields: ['manholes'] },
    {
      title: titles.limits,
      more: ['depthLimit', 'leastCover', 'steepestSlope', 'flatterJustified', 'leastCheckedFlow'],
    },
    frictionGroup,
    catalogGroup,
  ],
  lists: { manholes: manholesLook },
  advised: ['add-manhole'],
  Advice: AddManholes,
  Sketch: SewerSketch,
  Canvas: SewerCanvas,
  Details: SizesAndSlopes,
  tables: { profile: SewerSheets },
  openTables: ['sewerReaches'],
  // Its search reports no progress, so `on-demand` would never find that a run is long.
  background: 'always',
} satisfies ViewOf<'sewer-line'>;
