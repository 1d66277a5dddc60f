import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useWords } from '../../components/context.ts';
import { download } from '../../components/files.tsx';
import { PickBox } from '../../components/Labelled.tsx';
import { Pager, usePage } from '../../components/Pager.tsx';
import { said } from '../../locales/phrases.ts';
import { profileMarks, sheetsOf, type Scales, type Stretch } from './layout.ts';
import { dxfOf, svgOf } from './marks.ts';
import phrases from './sheets.words.ts';

/** GOST 21.704-2011 */
const offered: Record<keyof Scales, number[]> = { along: [500, 1000, 2000, 5000], up: [100, 200, 500] };

const addressOf = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

/** From a frame of its own, so that nothing of the page goes on the paper. */
function printSheets(paper: string, sheets: readonly string[]): void {
  document.querySelector('iframe[name=napor-profile]')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    name: 'napor-profile',
    tabIndex: -1,
    ariaHidden: 'true',
  });
  frame.style.cssText = 'position: fixed; width: 0; height: 0; border: 0';
  frame.srcdoc = `<!doctype html><style>
    @page { size: ${paper}; margin: 10mm }
    body { margin: 0 }
    svg { display: block }
    svg + svg { break-before: page }
  </style>${sheets.join('')}`;
  frame.onload = () => frame.contentWindow?.print();
  document.body.append(frame);
}

interface Props {
  stretchAt: (scales: Scales) => Stretch;
  usual: Scales;
}

export function ProfileSheets({ stretchAt, usual }: Props): JSX.Element {
  const words = useWords();
  const { book } = words;
  const [scales, setScales] = useState(usual);
  const whole = stretchAt(scales);
  const { paper, sheets } = sheetsOf(whole, scales);
  const page = usePage(sheets.length, 1);
  const drawn = (stretch: Stretch): string => svgOf(profileMarks(stretch, scales, words));
  return (
    <>
      <div class="scroll" role="group" aria-label={said(phrases.sheet, book)} tabIndex={0}>
        <img alt={book.name('profile')} src={addressOf(drawn(sheets[page.start] ?? whole))} />
      </div>
      <Pager {...page} />
      <div class="boxes">
        {(['along', 'up'] as const).map((axis) => (
          <PickBox
            key={axis}
            name={`profile.${axis}`}
            label={said(phrases[axis], book)}
            value={String(scales[axis])}
            options={offered[axis].map((scale) => [String(scale), `1:${scale}`])}
            onChange={(scale) => setScales({ ...scales, [axis]: Number(scale) })}
          />
        ))}
      </div>
      <div class="actions">
        <button type="button" onClick={() => printSheets(paper, sheets.map(drawn))}>
          {said(phrases.print, book)}
        </button>
        <button type="button" onClick={() => download('profile.svg', drawn(whole))}>
          SVG
        </button>
        <button type="button" onClick={() => download('profile.dxf', dxfOf(profileMarks(whole, scales, words)))}>
          DXF
        </button>
      </div>
    </>
  );
}
