import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { reveal } from '../components/reveal.ts';
import type { Form } from '../form/form.ts';
import { openReport } from './Actions.tsx';

const partOf = (name: string): HTMLElement | null => document.querySelector(`[data-part=${name}]`);

const parts = ['results', 'working'] as const;

/** On a phone the calculator is one long page, and these go to its parts. */
export function Tabs({ form }: { form: Form }): JSX.Element {
  const { tabs } = form.words.value.ui;
  const [current, setCurrent] = useState('inputs');
  useEffect(() => {
    const reached = (name: string): boolean => {
      const part = partOf(name);
      const open = name !== 'working' || part?.hasAttribute('open');
      return Boolean(open && part?.offsetParent && part.getBoundingClientRect().top < innerHeight / 2);
    };
    const follow = (): void => setCurrent(parts.filter(reached).at(-1) ?? 'inputs');
    addEventListener('scroll', follow, { passive: true });
    return () => removeEventListener('scroll', follow);
  }, []);

  function show(name: string): void {
    const part = partOf(name);
    if (!part) return scrollTo(0, 0);
    if (part instanceof HTMLDetailsElement) part.open = true;
    // The working is the last part, and the page is too short to scroll to it until it has come.
    const observer = new ResizeObserver(() => reveal(part));
    observer.observe(part);
    setTimeout(() => observer.disconnect(), name === 'working' ? 1500 : 100);
  }

  return (
    <nav class="tabs" aria-label={tabs.title}>
      {(['inputs', ...parts] as const).map((name) => (
        <button key={name} type="button" aria-current={name === current} onClick={() => show(name)}>
          {tabs[name]}
        </button>
      ))}
      <button type="button" onClick={() => openReport(form)}>
        {tabs.report}
      </button>
    </nav>
  );
}
