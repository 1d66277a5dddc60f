import type { JSX } from 'preact';
import type { AnswerOf, Term } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Lazy } from '../../components/Lazy.tsx';
import { onlyOne } from '../../form/implied.ts';
import type { ViewOf } from '../../view/view.ts';
import { RouteProfile } from '../route/RouteProfile.tsx';

import { specificationOf } from '../route/specification.ts';

const oneStart = onlyOne('startPressure', 'startHead', 'pumpCurve');

const loadSheets = () => import('../route/RouteSheets.tsx');

function Sheets(props: { answer: AnswerOf<'route'>; columns: readonly Term[] }): JSX.Element {
  return (
    <Lazy load={loadSheets} ui={useWords().ui}>
      {({ RouteSheets }) => <RouteSheets {...props} />}
    </Lazy>
  );
}

export default {
  headline: (form) => [form.entry('find').text === 'stretches' ? 'mass' : 'pipe', 'startPressure'],
  Sketch: RouteProfile,
  charts: ({ tables: { profile = [], stretches = [] } }, { ui }) => {
    const along = (id: 'workingPressure' | 'staticPressure' | 'testPressure', label: string) => ({
      x: profile.map(({ chainage }) => chainage),
      y: profile.map((point) => point[id]),
      label,
    });
    const rated = stretches.filter(({ mop }) => mop !== undefined);
    const classes = {
      x: rated.flatMap(({ chainage, endChainage }) => [chainage, endChainage]),
      y: rated.flatMap(({ mop = 0 }) => [mop, mop]),
      label: ui.route.allowed,
    };
    return [
      {
        title: ui.route.pressures,
        x: { id: 'chainage', quantity: 'chainage' },
        y: { id: 'pressures', quantity: 'pressure', include: [0] },
        curves: [
          along('workingPressure', ui.route.working),
          along('staticPressure', ui.route.static),
          along('testPressure', ui.route.test),
          ...(rated.length > 0 ? [classes] : []),
        ],
      },
    ];
  },
  tables: { profile: Sheets },
  sheets: { specification: specificationOf },
  implied: (form, id, text) => {
    // A check starts from the pipe that was found.
    const found = form.answer?.tables.stretches?.[0]?.pipe;
    const unsized = !form.isFilled('pipe') && !form.isFilled('outerDiameter') && !form.isFilled('catalog');
    return id === 'find' && text === 'nothing' && found && unsized ? { pipe: found } : oneStart(form, id, text);
  },
  background: 'always',
} satisfies ViewOf<'route'>;
