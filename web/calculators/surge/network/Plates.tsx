import type { JSX } from 'preact';
import { Chart } from '../../../components/Chart.tsx';
import { narrowSheet, useWords } from '../../../components/context.ts';
import { frameOf, sceneOf } from '../../../drawing/map/scene.ts';
import { profileOf } from './charts.ts';
import { envelopePaint } from './paint.ts';
import type { SurgeAnswer } from './places.ts';
import { SurgeMap } from './SurgeMap.tsx';

/** Paper has no buttons, so a note gets both sides of the envelope, and the profile. */
export function Plates({ answer }: { answer: SurgeAnswer }): JSX.Element {
  const words = useWords();
  const scene = sceneOf(answer.tables.nodes ?? [], answer.tables.links ?? [], frameOf(narrowSheet));
  const profile = profileOf(answer, words);
  return (
    <div class="plates">
      {(['highest', 'lowest'] as const).map((side) => (
        <div key={side}>
          <SurgeMap answer={answer} scene={scene} side={side} paint={envelopePaint(answer, side, words.book)} />
        </div>
      ))}
      {profile && (
        <div>
          <p class="help">{profile.title}</p>
          <Chart spec={profile} />
        </div>
      )}
    </div>
  );
}
