import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import type { Answer } from '../../../../wasm/types.ts';
import type { Form } from '../../../form/form.ts';
import { cautionsOf } from '../../../paper/stamp.ts';
import { BlockSheets } from './BlockSheets.tsx';

export function OwnSheet({ form, answer }: { form: Form; answer: Answer }): JSX.Element {
  // Its conditions are few, and are written out on the sheet.
  const cautions = cautionsOf(form, { ...answer, conditions: [] });
  return <BlockSheets count={1} blockAt={useCallback(() => ({ answer, cautions }), [answer, cautions.join()])} />;
}
