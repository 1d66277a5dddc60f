import type { ComponentChildren, JSX } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { SheetWidth } from '../../components/context.ts';
import { Drawing } from '../parts.tsx';
import { frameOf, heightFor, spanOf, type Frame, type Room, type Spot } from './frame.ts';
import { Ground, Scales } from './Ground.tsx';

/** What an answer adds to the bare ground. */
export interface Design extends Room {
  draw: (frame: Frame) => JSX.Element;
}

interface Props {
  title: string;
  frame: Frame;
  ground: readonly Spot[];
  design?: Design;
  /** Behind the ground, and in front of everything. */
  behind?: ComponentChildren;
  children?: ComponentChildren;
}

/** The scales and the design are drawn anew only with the frame, so a drag redraws the ground alone. */
export function FramedProfile({ title, frame, ground, design, behind, children }: Props): JSX.Element {
  const width = useContext(SheetWidth);
  const scales = useMemo(() => <Scales frame={frame} ends={spanOf(ground.map(([at]) => at))} />, [frame]);
  const designed = useMemo(() => design?.draw(frame), [design, frame]);
  return (
    <Drawing title={title} width={width} height={heightFor(width)}>
      {scales}
      {behind}
      <Ground frame={frame} ground={ground} />
      <g class="designed">{designed}</g>
      {children}
    </Drawing>
  );
}

/** A profile that is only looked at, as in a note. */
export function Profile(props: Omit<Props, 'frame'> & { design: Design }): JSX.Element {
  return <FramedProfile {...props} frame={frameOf(props.ground, props.design, useContext(SheetWidth))} />;
}
