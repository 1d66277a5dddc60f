import { projectFile, type Project } from '../../wasm/files/project.ts';
import { download } from '../components/files.tsx';
import { writeLink } from '../navigation/link.ts';
import { summaryOf } from '../view/summary.ts';
import type { OpenCalculator } from '../view/view.ts';
import { savedWords } from './words.ts';

/** False if there is no share sheet for this. A person who closes the sheet wants nothing else in its place. */
async function offer(data: ShareData): Promise<boolean> {
  if (!navigator.share || !(navigator.canShare?.(data) ?? !data.files)) return false;
  return navigator.share(data).then(
    () => true,
    // The second is a tap made while the sheet is still opening.
    (error: Error) => ['AbortError', 'InvalidStateError'].includes(error.name),
  );
}

const fileNameOf = ({ name }: Project, ending: string): string =>
  `${name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_').slice(0, 100) || 'project'}.napor.${ending}`;

export const downloadProject = (project: Project): void => download(fileNameOf(project, 'json'), projectFile(project));

/** Through the share sheet, as plain text, since Chromium lets no .json through. False if it was downloaded instead. */
export async function sendProject(project: Project, text?: string): Promise<boolean> {
  const file = new File([projectFile(project)], fileNameOf(project, 'txt'), { type: 'text/plain' });
  const sent = await offer({ files: [file], title: project.name, ...(text && { text }) });
  if (!sent) downloadProject(project);
  return sent;
}

/** A pass goes nowhere without its conditions, nor an answer without a word on the example's figures in it. */
function messageOf(calculator: OpenCalculator, name: string): string {
  const { form } = calculator;
  const { book } = form.words.value;
  const answer = form.busy ? undefined : form.answer;
  if (!answer) return name;
  const { headline, subject, verdictText, example } = summaryOf(calculator, answer);
  const conditions = answer.conditions.map((condition) => `– ${book.condition(condition)}`);
  return [`${name}: ${headline}`, subject, verdictText, ...conditions, example && savedWords[book.language].withExample]
    .filter(Boolean)
    .join('\n');
}

/** Returns what to tell the person, which is nothing if the share sheet has opened. */
export async function shareCalculation(calculator: OpenCalculator, ownName?: string): Promise<string> {
  const { description, draft, words } = calculator.form;
  const { book, ui } = words.value;
  const name = ownName || book.vocabulary.titles[description.id]!;
  const text = messageOf(calculator, name);

  // A page that was opened from a file has an address on this device alone.
  if (!location.protocol.startsWith('http')) {
    const calculations = [{ name, calculator: description.id, changed: Date.now(), ...draft }];
    const sent = await sendProject({ name, author: '', shared: {}, calculations }, text);
    return sent ? '' : savedWords[book.language].downloaded;
  }

  const url = new URL(writeLink(description.id, draft), location.href).href;
  if (await offer({ title: name, text, url })) return '';
  try {
    await navigator.clipboard.writeText(url);
    return ui.form.copied;
  } catch {
    return ui.form.copyFailed;
  }
}
