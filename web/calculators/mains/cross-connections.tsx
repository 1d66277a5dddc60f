import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { lastLineOf, lineEnd, Lines, lineStart } from '../../drawing/Lines.tsx';
import { Label } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

function Sketch({
  answer: {
    inputs: { lines = 2 },
    values,
  },
}: {
  answer: AnswerOf<'cross-connections'>;
}): JSX.Element {
  const { book } = useWords();
  const broken = lineStart + (lineEnd - lineStart) / (2 * Math.min(values.sectionCount, 30));
  return (
    <Lines lines={lines} sections={values.sectionCount}>
      <path class="force" d={`M${broken - 9} ${lastLineOf(lines) - 9}l18 18m0 -18l-18 18`} />
      <Label at={[356, 28]} align="end">{`${book.measure(values.emergencyShare, 'share')} →`}</Label>
    </Lines>
  );
}

export default { keyResults: () => ['sectionCount', 'emergencyShare'], Sketch } satisfies ViewOf<'cross-connections'>;
