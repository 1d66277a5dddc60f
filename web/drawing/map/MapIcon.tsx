import type { JSX } from 'preact';

const paths = {
  zoomIn: 'M5 12h14M12 5v14',
  zoomOut: 'M5 12h14',
  whole: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  find: 'M15 15l5 5M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0',
  draw: 'M4 20l1-5L16 4l4 4L9 19ZM13 7l4 4',
};

export function MapIcon({ icon }: { icon: keyof typeof paths }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={paths[icon]} />
    </svg>
  );
}
