import { render, type JSX } from 'preact';
import {
  capital,
  chainsOf,
  figureOf,
  fontFamily,
  letterHeight,
  lineTypes,
  pens,
  plainText,
  type Marks,
  type Spot,
} from './marks.ts';

/** Styled by attributes alone, so that it is the same in a page under any policy, in print and in a file. */
export function Sheet({ marks, title }: { marks: Marks; title?: string }): JSX.Element {
  const { width, height, lines, texts } = marks;
  const point = ([x, y]: Spot): string => `${figureOf(x)} ${figureOf(height - y)}`;
  return (
    <svg
      class="sheet"
      width={`${width}mm`}
      height={`${height}mm`}
      viewBox={`0 0 ${width} ${height}`}
      font-family={fontFamily}
      text-rendering="geometricPrecision"
      {...(title ? { role: 'img', 'aria-label': title } : { 'aria-hidden': true })}
    >
      {title && <rect width={width} height={height} fill="#fff" />}
      {Object.entries(pens).map(([layer, [weight, type]]) => {
        const chains = chainsOf(lines, layer).map((chain) => `M${chain.map(point).join('L')}`);
        const dashes = lineTypes[type].join(' ') || undefined;
        return (
          chains.length > 0 && (
            <path
              key={layer}
              data-layer={layer}
              d={chains.join('')}
              fill="none"
              stroke="#000"
              stroke-width={weight}
              stroke-dasharray={dashes}
              stroke-linejoin="round"
            />
          )
        );
      })}
      {texts.map(({ at, text, align, upright, size = letterHeight }, index) => (
        <text
          key={index}
          transform={`translate(${point(at)})${upright ? ' rotate(-90)' : ''}`}
          text-anchor={align}
          font-size={figureOf(size / capital)}
          fill="#000"
        >
          {plainText(text)}
        </text>
      ))}
    </svg>
  );
}

export function svgOf(marks: Marks, title: string): string {
  const holder = document.createElement('div');
  render(<Sheet marks={marks} title={plainText(title)} />, holder);
  return new XMLSerializer().serializeToString(holder.firstChild!);
}
