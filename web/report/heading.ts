import { useEffect, useState } from 'preact/hooks';
import { isRecord } from '../../wasm/shapes.ts';
import type { Attachment } from '../navigation/address.ts';
import { readCalculation } from '../saved/store.ts';
import type { Heading } from './note.ts';

const today = (): string => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

/** The next note in this tab starts from the same author, but may be of another job. */
const lastKey = 'napor.note';

/** In the tab's own storage, which outlasts the reload that an update takes. */
function recall(key: string): Partial<Heading> {
  try {
    const kept: unknown = JSON.parse(sessionStorage.getItem(key) ?? '');
    return isRecord(kept) && Object.values(kept).every((text) => typeof text === 'string') ? kept : {};
  } catch {
    return {};
  }
}

function keep(key: string, heading: Partial<Heading>): void {
  try {
    sessionStorage.setItem(key, JSON.stringify(heading));
  } catch {
    // It still holds while the note is open.
  }
}

/** What was typed into a note's heading, over what its saved calculation gives. */
export function useHeading(
  id: string,
  attachment?: Attachment,
): [Heading, (part: keyof Heading, text: string) => void] {
  const key = `${lastKey}.${attachment?.key ?? id}`;
  const [typed, setTyped] = useState(() => recall(key));
  const [given, setGiven] = useState(() => recall(lastKey));
  useEffect(() => {
    if (!attachment) return;
    readCalculation(attachment.key).then(
      (found) =>
        found &&
        setGiven((last) => ({
          name: found.calculation.name,
          project: found.project?.name ?? '',
          author: found.project?.author || (last.author ?? ''),
        })),
      () => undefined,
    );
  }, [attachment]);

  const heading = { project: '', name: '', author: '', date: today(), ...given, ...typed };
  function change(part: keyof Heading, text: string): void {
    if (part === 'author') keep(lastKey, { author: text });
    keep(key, { ...typed, [part]: text });
    setTyped({ ...typed, [part]: text });
  }
  return [heading, change];
}
