import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Fold } from '../../components/Fold.tsx';
import { Lazy } from '../../components/Lazy.tsx';
import { said } from '../../locales/phrases.ts';
import type { OnPage } from '../../view/view.ts';
import words from './thrust-block.words.ts';

const loadSheet = () => import('./sheet/OwnSheet.tsx');

export function SheetFold({ answer, page }: { answer: AnswerOf<'thrust-block'>; page: OnPage }): JSX.Element {
  const { book, ui } = useWords();
  return (
    <Fold name="sheet" title={said(words.sheet, book)}>
      {() => (
        <Lazy load={loadSheet} ui={ui}>
          {({ OwnSheet }) => <OwnSheet form={page.form} answer={answer} />}
        </Lazy>
      )}
    </Fold>
  );
}
