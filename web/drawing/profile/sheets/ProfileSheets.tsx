import type { ComponentChildren, JSX } from 'preact';
import { useCallback, useMemo, useState } from 'preact/hooks';
import { useWords, type Stamp } from '../../../components/context.ts';
import { PickBox } from '../../../components/Labelled.tsx';
import { said } from '../../../locales/phrases.ts';
import type { Format } from '../../../paper/frame.ts';
import { SheetSet } from '../../../paper/SheetSet.tsx';
import { alongFor, formatFor, offered, upFor } from './choosing.ts';
import { cutsOf } from './cutting.ts';
import { profileSheet } from './sheet.ts';
import words from './sheets.words.ts';
import type { Scales, Stretch } from './stretch.ts';

interface Props {
  stretch: Stretch;
  usual: Scales;
  cautions: readonly string[];
  children?: ComponentChildren;
}

export function ProfileSheets({ stretch, usual, cautions, children }: Props): JSX.Element {
  const { book } = useWords();
  const [chosen, setChosen] = useState<Partial<Scales> & { format?: Format }>({});
  const { scales, format, cuts } = useMemo(() => {
    const along = chosen.along ?? alongFor(stretch, usual.along);
    const format = chosen.format ?? formatFor(stretch, { along, up: chosen.up ?? usual.up });
    const scales = { along, up: chosen.up ?? upFor(stretch, format, { ...usual, along }) };
    return { scales, format, cuts: cutsOf(stretch, format, scales) };
  }, [stretch, chosen]);
  const draw = useCallback(
    (index: number, stamp: Stamp) => profileSheet({ stretch, format, cuts, cautions }, index, stamp, book),
    [cuts, cautions.join(), book],
  );
  return (
    <SheetSet name="profile" title={said(words.sheet, book)} count={cuts.length} draw={draw}>
      {children}
      <div class="boxes">
        {(['along', 'up'] as const).map((axis) => (
          <PickBox
            key={axis}
            name={`profile.${axis}`}
            label={said(words[axis], book)}
            narrow
            value={String(scales[axis])}
            options={offered[axis].map((scale) => [String(scale), `1:${scale}`])}
            onChange={(scale) => setChosen({ ...chosen, [axis]: Number(scale) })}
          />
        ))}
        <PickBox
          name="profile.format"
          label={said(words.format, book)}
          narrow
          value={format}
          options={['A3', 'A2', 'A1'].map((name) => [name, name])}
          onChange={(name) => setChosen({ ...chosen, format: name as Format })}
        />
      </div>
    </SheetSet>
  );
}
