import type { JSX } from 'preact';
import type { AnswerOf, Calculators } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Fold } from '../../components/Fold.tsx';
import { Lazy } from '../../components/Lazy.tsx';
import type { Form } from '../../form/form.ts';
import { said } from '../../locales/phrases.ts';
import type { OnPage, TableProps } from '../../view/view.ts';
import words from './route.words.ts';

// The parts of a route's page that are fetched only when they are unfolded.

type Route = AnswerOf<'route'>;
type RouteTable = TableProps<Calculators['route']>;

const loadExamples = () => import('./Examples.tsx');
const loadPlaces = () => import('./PlacePicker.tsx');
const loadSheets = () => import('./RouteSheets.tsx');
const loadBill = () => import('./Bill.tsx');
const loadBlocks = () => import('./Blocks.tsx');

export function OtherExamples({ form }: { form: Form }): JSX.Element {
  const { book, ui } = useWords();
  return (
    <Fold name="examples" title={said(words.examples, book)}>
      {() => (
        <Lazy load={loadExamples} ui={ui}>
          {({ Examples }) => <Examples form={form} />}
        </Lazy>
      )}
    </Fold>
  );
}

/** It stays through a moment with no answer, so that it is still open afterwards. */
export function PlacesOfRow({ answer, chainage }: { answer?: Route; chainage?: number }): JSX.Element {
  const { book, ui } = useWords();
  return (
    <Fold name="row-places" title={said(words.here, book)} hidden={chainage === undefined}>
      {() => (
        <Lazy load={loadPlaces} ui={ui}>
          {({ PlacesAt }) => answer && chainage !== undefined && <PlacesAt answer={answer} chainage={chainage} />}
        </Lazy>
      )}
    </Fold>
  );
}

export function AllPlaces({ answer, page }: { answer: Route; page: OnPage }): JSX.Element {
  const { book, ui } = useWords();
  return (
    <Fold name="places" title={said(words.places, book)}>
      {() => (
        <Lazy load={loadPlaces} ui={ui}>
          {({ PlacePicker }) => <PlacePicker answer={answer} form={page.form} />}
        </Lazy>
      )}
    </Fold>
  );
}

function tableFrom<Loaded>(load: () => Promise<Loaded>, pick: (loaded: Loaded) => (props: RouteTable) => JSX.Element) {
  return (props: RouteTable): JSX.Element => (
    <Lazy load={load} ui={useWords().ui}>
      {(loaded) => {
        const Table = pick(loaded);
        return <Table {...props} />;
      }}
    </Lazy>
  );
}

export const tables = {
  profile: tableFrom(loadSheets, ({ RouteSheets }) => RouteSheets),
  blocks: tableFrom(loadBlocks, ({ Blocks }) => Blocks),
  specification: tableFrom(loadBill, ({ Bill }) => Bill),
};
