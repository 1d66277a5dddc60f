import type { ComponentChildren, JSX } from 'preact';
import { useWords, type PaperHost, type Stamp } from '../components/context.ts';
import { Fold } from '../components/Fold.tsx';
import { TextBox } from '../components/Labelled.tsx';
import { said } from '../locales/phrases.ts';
import words, { stampLabels } from './paper.words.ts';

interface Props {
  /** The boxes' names begin with this. */
  name: string;
  host: PaperHost;
  parts?: readonly (keyof Stamp)[];
  children?: ComponentChildren;
}

const allParts = Object.keys(stampLabels) as (keyof Stamp)[];
const long = ['project', 'name', 'building', 'organisation'];

export function StampBoxes({ name, host, parts = allParts, children }: Props): JSX.Element {
  const { book } = useWords();
  return (
    <div class="boxes">
      {parts.map((part) => (
        <TextBox
          key={part}
          name={`${name}.${part}`}
          label={said(stampLabels[part], book)}
          type={part === 'date' ? part : undefined}
          narrow={!long.includes(part)}
          value={host.stamp.value[part] ?? ''}
          onChange={(text) => host.set(part, text)}
        />
      ))}
      {children}
    </div>
  );
}

export function StampFold(props: Props): JSX.Element {
  const { book } = useWords();
  return (
    <Fold name="title-block" title={said(words.titleBlock, book)}>
      {() => <StampBoxes {...props} />}
    </Fold>
  );
}
