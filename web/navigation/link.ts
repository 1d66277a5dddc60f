import { isRows } from '../../wasm/shapes.ts';
import type { Inputs } from '../../wasm/types.ts';

/** Raised only together with a migration in `readLink`: links live on in messages for years. */
export const linkVersion = 1;

export interface Link {
  /** What follows `#/`: a calculator's id, `ID/report`, `projects`, `saved/KEY` or `embedding`. */
  page: string;
  inputs?: Inputs;
  /** A link that we wrote holds the whole form. One typed without `v` changes the example. */
  whole?: boolean;
  fault?: 'newer' | 'damaged';
}

/** `#/ID?v=1&FIELD=TEXT&LIST[]=JSON&end`. The closing word shows that a messenger has not cut the link short. */
export function writeLink(page: string, inputs: Inputs): string {
  const query = new URLSearchParams({ v: String(linkVersion) });
  for (const [id, input] of Object.entries(inputs)) {
    if (Array.isArray(input)) query.append(`${id}[]`, JSON.stringify(input));
    else query.append(id, String(input));
  }
  return `#/${page}?${query}&end`;
}

export function readLink(hash: string): Link {
  const [, page = '', search] = /^#?\/?([^?]*?)\/?(?:\?(.*))?$/s.exec(hash) ?? [];
  if (!search) return { page };
  const query = new URLSearchParams(search);
  const version = query.get('v');
  if (Number(version) > linkVersion) return { page, fault: 'newer' };
  if (version !== null && (version !== String(linkVersion) || !query.has('end'))) return { page, fault: 'damaged' };

  const entries: [string, Inputs[string]][] = [];
  for (const [key, text] of query) {
    if (key === 'v' || key === 'end') continue;
    const rows = key.endsWith('[]') ? parsedOrNull(text) : undefined;
    if (rows === undefined) entries.push([key, text]);
    else if (isRows(rows)) entries.push([key.slice(0, -2), rows]);
    else return { page, fault: 'damaged' };
  }
  return { page, inputs: Object.fromEntries(entries), whole: version !== null };
}

function parsedOrNull(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}
