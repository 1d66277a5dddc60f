import type { ComponentChildren, JSX } from 'preact';
import { useContext, useLayoutEffect, useMemo } from 'preact/hooks';
import { SheetWidth, useWords } from '../../components/context.ts';
import { showField } from '../../components/focus.ts';
import { Lazy } from '../../components/Lazy.tsx';
import { Settled } from '../../components/Settled.tsx';
import words from '../../drawing/profile/canvas.words.ts';
import { heightFor } from '../../drawing/profile/frame.ts';
import type { Design } from '../../drawing/profile/Profile.tsx';
import { ProfileCanvas } from '../../drawing/profile/ProfileCanvas.tsx';
import { pointsOf, selectedRow, type Survey } from '../../drawing/profile/survey.ts';
import type { ListLook } from '../../fields/lists/look.ts';
import { said } from '../../locales/phrases.ts';
import type { OnPage } from '../../view/view.ts';

const loadEditor = () => import('./PointEditor.tsx');

interface Props extends OnPage {
  survey: Survey;
  look: ListLook;
  title: string;
  design?: Design;
  /** Of the selected point, on the drawing. */
  reading?: string;
  /** Of the selected point, in its editor. */
  children?: ComponentChildren;
}

/** The profile of a main or a sewer, with the editor of its selected point under it. */
export function EditedProfile({ form, editable, survey, look, children, ...drawn }: Props): JSX.Element {
  const { book, ui } = useWords();
  const width = useContext(SheetWidth);
  const { rows } = form.list(survey.list);
  const points = useMemo(() => pointsOf(form, survey), [form, survey, rows]);
  const index = selectedRow(form).value;
  const movable = editable && !form.fixed.includes(survey.list);
  const gone = index !== undefined && !rows[index];
  // Else the editor would open unasked, and scroll to itself, once the list had grown back to that row.
  useLayoutEffect(() => {
    if (gone) selectedRow(form).value = undefined;
  }, [form, gone]);
  return (
    <>
      {points.length > 0 ? (
        <Settled class="profile-slot">
          <ProfileCanvas {...{ form, survey, points, movable }} {...drawn} />
        </Settled>
      ) : (
        <div class="awaiting" style={{ aspectRatio: `${width} / ${heightFor(width)}`, width: '100%', minHeight: 0 }}>
          <p class="help">{said(words.blank, book)}</p>
          {movable && (
            <button type="button" onClick={(event) => showField(event.currentTarget, survey.list)}>
              {said(words.begin, book)}
            </button>
          )}
        </div>
      )}
      {movable && index !== undefined && !gone && (
        <Lazy load={loadEditor} ui={ui}>
          {({ PointEditor }) => <PointEditor {...{ form, survey, look, index }}>{children}</PointEditor>}
        </Lazy>
      )}
    </>
  );
}
