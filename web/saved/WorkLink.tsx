import type { JSX } from 'preact';
import type { Locale } from '../locales/index.ts';
import { toneOf, verdictMarks } from '../view/sentence.ts';
import type { Outcome, Question, Settings } from './answers.ts';
import { dateText } from './dates.ts';
import { useOutcome } from './useOutcome.ts';
import '../styles/work.css';

export function Headline({ outcome, ui }: { outcome?: Outcome; ui: Locale }): JSX.Element {
  if (typeof outcome === 'object') return <b class={outcome.verdict === 'failed' ? 'bad' : ''}>{outcome.headline}</b>;
  const reasons = { blank: ui.answer.blank, invalid: ui.answer.invalid, unavailable: '—' };
  return <span class={outcome === 'invalid' ? 'bad' : 'muted'}>{outcome ? reasons[outcome] : ui.answer.running}</span>;
}

export function Verdict({ outcome, ui }: { outcome?: Outcome; ui: Locale }): JSX.Element | null {
  if (typeof outcome !== 'object') return null;
  const { verdict, verdictText, example } = outcome;
  return (
    <>
      <span class={`work-verdict ${toneOf(verdict)}`}>{`${verdictMarks[verdict]} ${verdictText}`.trim()}</span>{' '}
      {example && <span class="tag">{ui.example.tag}</span>}
    </>
  );
}

interface Props {
  href: string;
  name: string;
  changed: number;
  /** Undefined while it is being read. */
  question?: Question;
  settings: Settings;
  ui: Locale;
  /** Also says what the answer is about. */
  full?: boolean;
}

/** A calculation in a list, with the answer that this release gives it. */
export function WorkLink({ href, name, changed, question, settings, ui, full }: Props): JSX.Element {
  const outcome = useOutcome(question, settings);
  const state = typeof outcome === 'object' ? outcome.verdict : (outcome ?? 'running');
  return (
    <a class="work" href={href} data-outcome={state}>
      <span class="work-name">{name}</span> <time>{dateText(changed, settings.language)}</time>{' '}
      <span class="work-answer">
        <Headline outcome={outcome} ui={ui} />
      </span>{' '}
      {full && <span class="work-subject">{typeof outcome === 'object' && outcome.subject}</span>}{' '}
      <span class="work-standing">
        <Verdict outcome={outcome} ui={ui} />
      </span>
    </a>
  );
}
