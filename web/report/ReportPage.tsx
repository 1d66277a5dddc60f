import type { JSX } from 'preact';
import type { ToolsLocale } from '../locales/index.ts';
import { go, type Attachment } from '../navigation/address.ts';
import { writeLink } from '../navigation/link.ts';
import type { OpenCalculator } from '../view/view.ts';
import { CalculationNote } from './CalculationNote.tsx';

export function ReportPage({
  attachment,
  ...props
}: OpenCalculator & { tools: ToolsLocale; attachment?: Attachment }): JSX.Element {
  const { form } = props;
  return (
    <div class="page note">
      <CalculationNote
        {...props}
        onBack={() => go(writeLink(form.description.id, form.draft), attachment, 'pushState')}
      />
    </div>
  );
}
