import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Calculators } from '../../../wasm/types.ts';
import { ProfileSheets } from '../../drawing/profile/sheets/ProfileSheets.tsx';
import { cautionsOf } from '../../paper/stamp.ts';
import type { TableProps } from '../../view/view.ts';

export function Sheets({ form, answer }: TableProps<Calculators['sewer-line']>): JSX.Element {
  const { profile: stations = [], sewerReaches: reaches = [] } = answer.tables;
  const stretch = useMemo(() => ({ stations, reaches, shafts: true }), [answer]);
  return <ProfileSheets stretch={stretch} usual={{ along: 2000, up: 100 }} cautions={cautionsOf(form, answer)} />;
}
