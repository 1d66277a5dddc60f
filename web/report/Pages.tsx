import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import type { Stamp } from '../components/context.ts';
import { framedSheet } from '../paper/frame.ts';
import { Sheet } from '../paper/Sheet.tsx';
import type { Chapter } from './note.ts';
import { NoteBlock } from './NoteBlock.tsx';
import { pagesOf, type Page } from './paginate.ts';

function Blocks({ blocks }: Pick<Chapter, 'blocks'>): JSX.Element {
  return useMemo(
    () => (
      <>
        {blocks.map((block, index) => (
          <div key={index} class="block">
            <NoteBlock block={block} />
          </div>
        ))}
      </>
    ),
    [blocks],
  );
}

export interface Paged {
  /** By chapter. It is that of the last chapters for a moment after they change. */
  pages: Page[][];
  /** To be rendered in the page, where it is measured unseen. */
  gauge: JSX.Element;
}

/** Only a chapter that has changed is measured again. */
export function usePages(chapters: readonly Chapter[], framed: boolean, language: string): Paged {
  const known = useMemo(() => new WeakMap<Chapter, Page[]>(), [framed]);
  const [pages, setPages] = useState<Page[][]>([]);
  const element = useRef<HTMLDivElement>(null);
  const pending = chapters.filter((chapter) => !known.has(chapter));
  useLayoutEffect(() => {
    pending.forEach((chapter, index) => {
      known.set(
        chapter,
        pagesOf(chapter, element.current!.children[index] as HTMLElement, framed, chapter === chapters[0]),
      );
    });
    setPages(chapters.map((chapter) => known.get(chapter)!));
  }, [chapters, known]);
  const gauge = (
    <div ref={element} class="napor paper gauge" lang={language} aria-hidden="true">
      {pending.map((chapter, index) => (
        <div key={index} class="text">
          <Blocks blocks={chapter.blocks} />
        </div>
      ))}
    </div>
  );
  return { pages, gauge };
}

export interface PagesProps {
  pages: readonly Page[];
  /** With GOST R 21.101's frame, for which this is the document's name. */
  frame?: { title: string; stamp: Stamp };
  book: Phrasebook;
}

export function Pages({ pages, frame, book }: PagesProps): JSX.Element {
  const sheets = pages.length;
  return (
    <article class="napor paper report" lang={book.language}>
      {pages.map(({ blocks, scale }, index) => (
        <div key={index} class="leaf">
          <div class="text" style={{ '--scale': scale }}>
            <Blocks blocks={blocks} />
          </div>
          {frame ? (
            <Sheet marks={framedSheet('A4', index === 0 ? 5 : 6, { ...frame, sheet: index + 1, sheets }, book)} />
          ) : (
            <p class="folio">{`${index + 1} / ${sheets}`}</p>
          )}
        </div>
      ))}
    </article>
  );
}
