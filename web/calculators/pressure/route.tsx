import type { JSX } from 'preact';
import type { AnswerOf, Term } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Lazy } from '../../components/Lazy.tsx';
import type { ViewOf } from '../../view/view.ts';
import { Bill } from '../route/Bill.tsx';
import { Blocks, blocksOf } from '../route/Blocks.tsx';
import { pressureChart } from '../route/chart.ts';
import { Examples } from '../route/Examples.tsx';
import { implied } from '../route/implied.ts';
import { remedies } from '../route/remedies.ts';
import { RouteProfile } from '../route/RouteProfile.tsx';
import { specificationOf } from '../route/specification.ts';

const loadSheets = () => import('../route/RouteSheets.tsx');

function Sheets(props: { answer: AnswerOf<'route'>; columns: readonly Term[] }): JSX.Element {
  return (
    <Lazy load={loadSheets} ui={useWords().ui}>
      {({ RouteSheets }) => <RouteSheets {...props} />}
    </Lazy>
  );
}

export default {
  keyResults: (form) => [form.entry('find').text === 'stretches' ? 'mass' : 'pipe', 'startPressure'],
  Lead: Examples,
  remedies,
  Sketch: RouteProfile,
  charts: (answer, words) => [pressureChart(answer, words)],
  tables: { profile: Sheets, blocks: Blocks, specification: Bill },
  sheets: { blocks: blocksOf, specification: specificationOf },
  implied,
  background: 'always',
} satisfies ViewOf<'route'>;
