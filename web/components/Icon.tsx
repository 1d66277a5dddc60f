import type { JSX } from 'preact';

/** Drawn, since many phones' fonts lack these signs or make pictures of them. */
const paths = {
  back: 'M15 5l-7 7 7 7',
  forward: 'M9 5l7 7-7 7',
  down: 'M6 9l6 6 6-6',
  undo: 'M8 5L4 9l4 4M4 9h10a5 5 0 0 1 0 10h-4',
  redo: 'M16 5l4 4-4 4M20 9H10a5 5 0 0 0 0 10h4',
  menu: 'M12 4.5v1m0 6v1m0 6v1',
  close: 'M6 6l12 12M18 6L6 18',
};

interface Props extends Omit<JSX.ButtonHTMLAttributes<HTMLButtonElement>, 'icon'> {
  icon: keyof typeof paths;
  label: string;
}

export function Icon({ icon }: Pick<Props, 'icon'>): JSX.Element {
  return (
    <svg class={`icon icon-${icon}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={paths[icon]} />
    </svg>
  );
}

export function IconButton({ icon, label, ...attributes }: Props): JSX.Element {
  return (
    <button type="button" class="quiet square" aria-label={label} title={label} {...attributes}>
      <Icon icon={icon} />
    </button>
  );
}
