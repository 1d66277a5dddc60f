// A drawing is painted shape by shape, since a host's policy may forbid the image that a browser would make of it.

export interface Picture {
  png: Uint8Array;
  /** Its height over its width. */
  aspect: number;
}

/** Pixels across: about 300 to the inch over half a page. */
const pixelsAcross = { half: 1100, whole: 2100 };

function shapeOf(element: Element): Path2D | undefined {
  const length = (name: string): number => Number(element.getAttribute(name) ?? 0);
  const path = new Path2D(element.getAttribute('d') ?? undefined);
  if (element.localName === 'rect') path.rect(length('x'), length('y'), length('width'), length('height'));
  else if (/^(circle|ellipse)$/.test(element.localName))
    path.ellipse(
      length('cx'),
      length('cy'),
      length('r') || length('rx'),
      length('r') || length('ry'),
      0,
      0,
      2 * Math.PI,
    );
  else if (element.localName !== 'path') return undefined;
  return path;
}

const fontOf = ({ fontStyle, fontWeight, fontSize, fontFamily }: CSSStyleDeclaration): string =>
  `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;

function paintShape(context: CanvasRenderingContext2D, element: SVGGraphicsElement, style: CSSStyleDeclaration): void {
  const shape = shapeOf(element);
  const text = element.localName === 'text' ? (element.textContent ?? '') : '';
  const [x, y] = ['x', 'y'].map((name) => Number(element.getAttribute(name) ?? 0)) as [number, number];
  const opacity = context.globalAlpha;
  context.font = fontOf(style);
  context.textAlign = style.textAnchor === 'middle' ? 'center' : (style.textAnchor as CanvasTextAlign);
  context.lineWidth = parseFloat(style.strokeWidth);
  context.lineJoin = style.strokeLinejoin as CanvasLineJoin;
  context.lineCap = style.strokeLinecap as CanvasLineCap;
  context.setLineDash(style.strokeDasharray.split(',').map(parseFloat).filter(Number.isFinite));
  const fill = (): void => {
    Object.assign(context, { fillStyle: style.fill, globalAlpha: opacity * Number(style.fillOpacity) });
    if (style.fill === 'none') return;
    if (shape) context.fill(shape, style.fillRule as CanvasFillRule);
    else context.fillText(text, x, y);
  };
  const stroke = (): void => {
    Object.assign(context, { strokeStyle: style.stroke, globalAlpha: opacity * Number(style.strokeOpacity) });
    if (style.stroke === 'none') return;
    if (shape) context.stroke(shape);
    else context.strokeText(text, x, y);
  };
  for (const paint of style.paintOrder.startsWith('stroke') ? [stroke, fill] : [fill, stroke]) paint();
}

/** A line of a legend or a plate's title, with the sample of its curve. */
function paintWords(context: CanvasRenderingContext2D, element: Element, style: CSSStyleDeclaration): void {
  const range = document.createRange();
  for (const node of element.childNodes) {
    for (const { 0: word, index } of node instanceof Text ? node.data.matchAll(/\S+/g) : []) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const { left, top, height } = range.getBoundingClientRect();
      Object.assign(context, { font: fontOf(style), fillStyle: style.color, textBaseline: 'middle' });
      context.fillText(word, left, top + height / 2);
    }
  }
  const sample = getComputedStyle(element, '::before');
  const weight = parseFloat(sample.borderTopWidth);
  if (sample.content === 'none' || !weight) return;
  const { left, top } = element.getBoundingClientRect();
  const middle = top + 0.7 * parseFloat(style.fontSize);
  Object.assign(context, {
    strokeStyle: sample.borderTopColor,
    lineWidth: weight,
    globalAlpha: Number(sample.opacity),
  });
  context.setLineDash({ dashed: [5, 2], dotted: [2, 2] }[sample.borderTopStyle] ?? []);
  context.stroke(new Path2D(`M${left} ${middle}h${parseFloat(sample.width)}`));
}

function paint(context: CanvasRenderingContext2D, element: Element): void {
  const style = getComputedStyle(element);
  if (style.display === 'none' || element.localName === 'figcaption') return;
  context.save();
  context.globalAlpha *= Number(style.opacity);
  const isShape = element instanceof SVGGraphicsElement && !/^(svg|g)$/.test(element.localName);
  context.save();
  if (isShape) {
    const { a, b, c, d, e, f } = element.getScreenCTM()!;
    context.transform(a, b, c, d, e, f);
    paintShape(context, element, style);
  } else if (element instanceof HTMLElement) {
    paintWords(context, element, style);
  }
  context.restore();
  if (!isShape) for (const child of element.children) paint(context, child);
  context.restore();
}

export async function pictureOf(
  width: number,
  aspect: number,
  draw: (context: CanvasRenderingContext2D) => void,
): Promise<Picture> {
  const canvas = Object.assign(document.createElement('canvas'), {
    width,
    height: Math.max(1, Math.round(width * aspect)),
  });
  draw(canvas.getContext('2d')!);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('The drawing could not be rendered');
  return { png: new Uint8Array(await blob.arrayBuffer()), aspect };
}

function figurePicture(figure: HTMLElement): Promise<Picture> {
  const { left, top, width, height } = figure.getBoundingClientRect();
  const caption = figure.querySelector('figcaption')?.getBoundingClientRect().height ?? 0;
  const pixels = figure.closest('.wide') ? pixelsAcross.whole : pixelsAcross.half;
  return pictureOf(pixels, (height - caption) / width, (context) => {
    context.scale(pixels / width, pixels / width);
    context.translate(-left, -top);
    paint(context, figure);
  });
}

/** By a figure's id, and the logo as `logo` if the browser lets a page read it. */
export async function picturesIn(note: HTMLElement): Promise<Map<string, Picture>> {
  // As on paper, though the screen is a phone's.
  note.classList.add('as-printed');
  const figures = [...note.querySelectorAll<HTMLElement>('.report [data-figure]')].map(
    (figure) => [figure.dataset.figure!, figurePicture(figure)] as const,
  );
  note.classList.remove('as-printed');
  const pictures = new Map(await Promise.all(figures.map(async ([id, picture]) => [id, await picture] as const)));
  const logo = note.querySelector<HTMLImageElement>('.report .note-brand img');
  const own =
    logo?.naturalWidth &&
    (await pictureOf(600, logo.naturalHeight / logo.naturalWidth, (context) =>
      context.drawImage(logo, 0, 0, 600, context.canvas.height),
    ).catch(() => undefined));
  return own ? pictures.set('logo', own) : pictures;
}
