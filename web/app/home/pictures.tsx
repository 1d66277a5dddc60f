import type { JSX } from 'preact';
import type { HomeLocale } from '../../locales/index.ts';

type Pictured = keyof HomeLocale['jobs'] | keyof HomeLocale['systems'];

/** Each on a sheet of 160 × 72. */
const pictures: Record<Pictured, JSX.Element> = {
  'pipe-sizing': (
    <>
      <circle class="wet faint" cx="28" cy="48" r="14" />
      <circle class="wet thick" cx="72" cy="40" r="21" />
      <circle class="wet faint" cx="127" cy="36" r="26" />
      <path class="ink" d="M63 41l6 6 12-13" />
    </>
  ),
  'buried-pipe': (
    <>
      <path class="earth" d="M6 24h148v44H6z" />
      <path class="sand" d="M48 24h64l-11 44H59z" />
      <path class="paving" d="M6 24h148" />
      <circle class="wet" cx="80" cy="51" r="12" />
      <path class="force" d="M64 4v14m-4-4l4 4 4-4M80 4v14m-4-4l4 4 4-4M96 4v14m-4-4l4 4 4-4" />
    </>
  ),
  'thrust-block': (
    <>
      <path class="earth" d="M118 4h28v64h-28z" />
      <path class="stone" d="M62 25l56-15v52L62 47z" />
      <path class="tube" d="M26 8l30 22q8 6 0 12L26 64" />
      <path class="flow" d="M26 8l30 22q8 6 0 12L26 64" />
      <path class="force" d="M76 36h30m-7-6l7 6-7 6" />
    </>
  ),
  'surge-protection': (
    <>
      <path class="force dashed" d="M6 16h148" />
      <path class="wave faint" d="M30 42l4-36h18l5 60h18l5-46h16l5 38h16l4-28h14l3 12h12" />
      <path class="wave" d="M6 42h24c12 0 12-19 26-19s16 31 30 31 14-20 26-20 12 11 22 11 10-3 20-3" />
    </>
  ),
  route: (
    <>
      <path class="earth" d="M6 46l32 6 38-24 36 14 42-12v38H6z" />
      <path class="wave" d="M6 55l32 6 38-23 36 14 42-12M76 38V24m-4 0h8" />
      <path class="wave dashed" d="M6 6l148 14" />
    </>
  ),
  network: (
    <>
      <path class="wave" d="M22 36h28l24-24h44l24 26-30 22H72L50 36M74 12l18 24 20 24M92 36l50 2" />
      <path class="wet" d="M8 26h20v20H8z" />
      {['50 36', '74 12', '118 12', '142 38', '112 60', '72 60', '92 36'].map((at) => (
        <circle key={at} class="wet" r="5" transform={`translate(${at})`} />
      ))}
    </>
  ),
  'sewer-line': (
    <>
      <path class="earth" d="M6 12l148 8v48H6z" />
      <path class="tube" d="M24 36l112 20" />
      <path class="flow" d="M24 36l112 20" />
      <path class="stone" d="M16 10h14v35H16zM73 13h14v42H73zM130 16h14v49h-14z" />
    </>
  ),
  'heating-system': (
    <>
      <path class="force" d="M8 8h84v14h8M24 8v14h8" />
      <path class="wave" d="M152 66H76V48h-8M144 66V48h-8" />
      <path
        class="radiator"
        d="M32 16h36v38H32zM41 16v38m9-38v38m9-38v38M100 16h36v38h-36zM109 16v38m9-38v38m9-38v38"
      />
    </>
  ),
};

export function Picture({ id }: { id: string }): JSX.Element {
  return (
    <svg class="picture" viewBox="0 0 160 72" aria-hidden="true">
      {pictures[id as Pictured]}
    </svg>
  );
}
