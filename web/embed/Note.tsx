import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { addStyles } from '../components/styles.ts';
import type { ToolsLocale } from '../locales/index.ts';
import { CalculationNote } from '../report/CalculationNote.tsx';
import css from '../styles/report.css?inline';
import type { OpenCalculator } from '../view/view.ts';
import { styles } from './styles.ts';

/** Its styles come with it, and must be in place before its pages are measured. */
export function Note(props: OpenCalculator & { tools: ToolsLocale; onBack: () => void }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    element.current!.focus();
    return addStyles(element.current!.getRootNode() as ShadowRoot, css);
  }, []);
  return (
    <div ref={element} tabIndex={-1}>
      <CalculationNote {...props} styles={`${styles} ${css}`} />
    </div>
  );
}
