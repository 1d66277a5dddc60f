import type { ComponentChildren, JSX } from 'preact';
import { useWords } from '../components/context.ts';
import { Drawing, PipeRun } from './parts.tsx';

export const [lineStart, lineEnd, firstLine, lineGap] = [30, 330, 44, 26];
const mostDrawn = 4;

export const lastLineOf = (lines: number): number => firstLine + lineGap * (Math.min(lines, mostDrawn) - 1);

/** A main's lines in plan, joined at both ends and cut into `sections` by cross-connections. */
export function Lines({
  lines,
  sections = 1,
  children,
}: {
  lines: number;
  sections?: number;
  children: ComponentChildren;
}): JSX.Element {
  const { ui } = useWords();
  const last = lastLineOf(lines);
  const count = Math.min(sections, 30);
  return (
    <Drawing title={ui.drawing.lines} height={last + 60}>
      {Array.from({ length: count + 1 }, (_, i) => lineStart + ((lineEnd - lineStart) * i) / count).map((x) => (
        <PipeRun
          key={x}
          points={[
            [x, firstLine],
            [x, last],
          ]}
          width={5}
        />
      ))}
      {Array.from({ length: Math.min(lines, mostDrawn) }, (_, i) => firstLine + lineGap * i).map((y, i) => (
        <PipeRun
          key={y}
          points={[
            [i ? lineStart : 4, y],
            [i ? lineEnd : 356, y],
          ]}
        />
      ))}
      {children}
    </Drawing>
  );
}
