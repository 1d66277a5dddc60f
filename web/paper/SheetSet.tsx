import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useWords, type Stamp } from '../components/context.ts';
import { download } from '../components/files.tsx';
import { TextBox } from '../components/Labelled.tsx';
import { Pager, usePage } from '../components/Pager.tsx';
import { said } from '../locales/phrases.ts';
import '../styles/paper.css';
import { dxfOf } from './dxf.ts';
import type { Marks } from './marks.ts';
import words from './paper.words.ts';
import { printApart } from './printing.ts';
import { Sheet, svgOf } from './Sheet.tsx';
import { usePaperHost } from './stamp.ts';
import { StampFold } from './StampBoxes.tsx';

interface Props {
  /** Of its files and its controls. */
  name: string;
  title: string;
  count: number;
  /** Only the sheet on show is drawn until all are wanted. Another function is another drawing. */
  draw: (index: number, stamp: Stamp) => Marks;
  /** Its own settings. */
  children?: ComponentChildren;
}

/** Sheets of one size, to look at, print or save. */
export function SheetSet({ name, title, count, draw, children }: Props): JSX.Element {
  const { book, ui } = useWords();
  const host = usePaperHost();
  const [first, setFirst] = useState('');
  const firstSheet = /^[1-9]\d{0,3}$/.test(first.trim()) ? Number(first) : 1;
  const stamp = useMemo(() => ({ ...host.stamp.value, firstSheet }), [host.stamp.value, firstSheet]);
  const page = usePage(count, 1);
  const [lifeSize, setLifeSize] = useState(false);
  const [failed, setFailed] = useState(false);
  const shown = useMemo(() => draw(page.start, stamp), [draw, page.start, stamp]);
  const all = (): Marks[] => Array.from({ length: count }, (_, index) => draw(index, stamp));
  const titleOf = (index: number): string => said(words.sheetOf, book, { title, number: index + 1 });

  function print({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): void {
    const { width, height } = shown;
    // A hair less than the page, or rounding would add a blank one.
    const css = `@page { size: ${width}mm ${height}mm; margin: 0 } svg { display: block; height: ${height - 0.5}mm } svg + svg { break-before: page }`;
    printApart(
      `napor-${name}`,
      all().map((marks, index) => <Sheet key={index} marks={marks} />),
      css,
      currentTarget,
    );
  }

  async function saveSvg(): Promise<void> {
    const files = all().map((marks, index) => svgOf(marks, titleOf(index)));
    if (count === 1) return download(`${name}.svg`, files[0]!);
    const { strToU8, zipSync } = await import('fflate');
    const named = files.map(
      (text, index) => [`${name}-${String(index + 1).padStart(String(count).length, '0')}.svg`, strToU8(text)] as const,
    );
    download(`${name}.zip`, new Blob([zipSync(Object.fromEntries(named)).slice()]));
    setFailed(false);
  }

  return (
    <div class="stack">
      <div class={lifeSize ? 'scroll sheets' : 'scroll sheets fitted'} role="group" aria-label={title} tabIndex={0}>
        <Sheet marks={shown} title={titleOf(page.start)} />
      </div>
      <Pager {...page} />
      <label class="tick">
        <input type="checkbox" name={`${name}.lifeSize`} checked={lifeSize} onChange={() => setLifeSize(!lifeSize)} />
        {said(words.enlarge, book)}
      </label>
      {children}
      <StampFold name={`${name}.stamp`} host={host}>
        <TextBox
          name={`${name}.firstSheet`}
          label={said(words.firstSheet, book)}
          narrow
          value={first}
          onChange={setFirst}
        />
      </StampFold>
      <div class="actions">
        <button type="button" onClick={print}>
          {said(words.print, book)}
        </button>
        <button type="button" onClick={() => void saveSvg().catch(() => setFailed(true))}>
          SVG
        </button>
        <button type="button" onClick={() => download(`${name}.dxf`, dxfOf(all()))}>
          DXF
        </button>
        {failed && <p class="help error">{ui.app.loadFailed}</p>}
      </div>
    </div>
  );
}
