import type { JSX } from 'preact';
import type { Block, Figure, NoteTable } from '../working/blocks.ts';
import { MathLine, WorkingLines } from '../working/Working.tsx';

function Table({ head, rows, widths, dense }: NoteTable): JSX.Element {
  const total = widths.reduce((sum, width) => sum + width, 0);
  const table = (
    <table class={dense ? 'many' : undefined}>
      <colgroup>
        {widths.map((width, index) => (
          <col key={index} style={{ width: `${(100 * width) / total}%` }} />
        ))}
      </colgroup>
      {head && (
        <thead>
          <tr>{head.map((text, index) => (text ? <th key={index}>{text}</th> : <td key={index} />))}</tr>
        </thead>
      )}
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, index) => (
              <td key={index}>{typeof cell === 'string' ? cell : <MathLine formula={cell} />}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
  // On a phone it scrolls sideways, which a keyboard must be able to do too.
  return dense ? (
    <div class="sideways" tabIndex={0}>
      {table}
    </div>
  ) : (
    table
  );
}

function Drawn({ id, node, caption }: Figure): JSX.Element {
  return (
    <figure data-figure={id}>
      {node}
      {caption && <figcaption>{caption}</figcaption>}
    </figure>
  );
}

export function NoteBlock({ block }: { block: Block }): JSX.Element {
  switch (block.kind) {
    case 'title':
      return <h2>{block.text}</h2>;
    case 'heading':
      return <h3>{block.text}</h3>;
    case 'subheading':
      return <h4>{block.text}</h4>;
    case 'paragraph':
      return (
        <p class="note-text">
          <b>{block.label}</b> {block.text}
        </p>
      );
    case 'list': {
      const items = block.items.map((item, index) => <li key={index}>{item}</li>);
      return block.first ? (
        <ol class="numbered" start={block.first}>
          {items}
        </ol>
      ) : (
        <ul>{items}</ul>
      );
    }
    case 'table':
      return <Table {...block} />;
    case 'working':
      return <WorkingLines lines={block.lines} />;
    case 'figures':
      return (
        <div class={block.wide ? 'figures wide' : 'figures'}>
          {block.figures.map((figure) => (
            <Drawn key={figure.id} {...figure} />
          ))}
        </div>
      );
    case 'beside':
      return (
        <div class="beside">
          <Drawn {...block.figure} />
          <div>
            {block.blocks.map((inner, index) => (
              <NoteBlock key={index} block={inner} />
            ))}
          </div>
        </div>
      );
    case 'brand':
      return (
        <p class="note-brand">
          {block.logo && <img src={block.logo} alt="" />}
          {block.name}
        </p>
      );
    default:
      return <p class={`note-${block.kind}`}>{block.text}</p>;
  }
}
