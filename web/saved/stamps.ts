import { titleParts } from '../../wasm/files/project.ts';
import { isRecord } from '../../wasm/shapes.ts';
import type { PaperHost, Stamp } from '../components/context.ts';
import { hostOf } from '../paper/stamp.ts';
import type { ProjectRecord } from './records.ts';
import { readCalculation } from './store.ts';

/** The next paper in this tab starts from the same people, but may be of another job. */
const lastKey = 'napor.note';
const people = ['author', 'checker', 'chief', 'organisation'];

/** In the tab's own storage, which outlasts the reload that an update takes. */
function recall(key: string): Stamp {
  try {
    const kept: unknown = JSON.parse(sessionStorage.getItem(key) ?? '');
    return isRecord(kept) && Object.values(kept).every((text) => typeof text === 'string') ? kept : {};
  } catch {
    return {};
  }
}

function keep(key: string, part: keyof Stamp, text: string): void {
  try {
    sessionStorage.setItem(key, JSON.stringify({ ...recall(key), [part]: text }));
  } catch {
    // It still holds while the page is open.
  }
}

/** What was typed for the papers of `key`, over what their project gives. */
export function projectHost(key: string, project?: ProjectRecord, name?: string): PaperHost {
  const own = `${lastKey}.${key}`;
  const given = {
    name,
    project: project?.name,
    author: project?.author,
    ...Object.fromEntries(titleParts.map((part) => [part, project?.titleBlock?.[part]])),
  };
  const filled = Object.fromEntries(Object.entries(given).filter(([, text]) => text));
  return hostOf({ ...recall(lastKey), ...filled, ...recall(own) }, (part, text) => {
    keep(own, part, text);
    if (people.includes(part)) keep(lastKey, part, text);
  });
}

/** For the papers of a calculator's page. `saved` is the key of the calculation that it saves to. */
export async function calculatorHost(id: string, saved?: string): Promise<PaperHost> {
  const place = saved === undefined ? undefined : await readCalculation(saved).catch(() => undefined);
  return projectHost(saved ?? id, place?.project, place?.calculation.name);
}
