import { isOrigins, isRows, type Draft, type Origins } from '../../wasm/shapes.ts';
import type { Inputs } from '../../wasm/types.ts';

/** Raised only together with a migration in `readLink`: links live on in messages for years. */
export const linkVersion = 2;

export interface Link {
  /** What follows `#/`: a calculator's id, `ID/report`, `projects`, `saved/KEY` or `embedding`. */
  page: string;
  inputs?: Inputs;
  origins?: Origins;
  /** A link that we wrote holds the whole form. One typed without `v` changes the example. */
  whole?: boolean;
  fault?: 'newer' | 'damaged';
}

const between = (origin: string): string => (origin === 'doubts' ? '\t' : ' ');

/**
 * `#/ID?v=2&FIELD=TEXT&LIST[]=JSON&from.ORIGIN=PLACES&end`. The closing word shows that a messenger has not cut the link
 * short. With no origins to tell it is version 1, which a phone that has not been updated opens too.
 */
export function writeLink(page: string, { inputs, origins = {} }: Draft): string {
  const query = new URLSearchParams({ v: String(Object.keys(origins).length > 0 ? linkVersion : 1) });
  for (const [id, input] of Object.entries(inputs)) {
    if (Array.isArray(input)) query.append(`${id}[]`, JSON.stringify(input));
    else query.append(id, String(input));
  }
  for (const [origin, places] of Object.entries(origins)) query.append(`from.${origin}`, places.join(between(origin)));
  return `#/${page}?${query}&end`;
}

export function readLink(hash: string): Link {
  const [, page = '', search] = /^#?\/?([^?]*?)\/?(?:\?(.*))?$/s.exec(hash) ?? [];
  if (!search) return { page };
  const query = new URLSearchParams(search);
  const version = query.get('v');
  if (Number(version) > linkVersion) return { page, fault: 'newer' };
  if (version !== null && (!/^[12]$/.test(version) || !query.has('end'))) return { page, fault: 'damaged' };

  const entries: [string, Inputs[string]][] = [];
  const origins: Record<string, string[]> = {};
  for (const [key, text] of query) {
    if (key === 'v' || key === 'end') continue;
    if (version === '2' && /^from\.[a-z]+$/.test(key)) {
      origins[key.slice(5)] = text.split(between(key.slice(5)));
      continue;
    }
    const rows = key.endsWith('[]') ? parsedOrNull(text) : undefined;
    if (rows === undefined) entries.push([key, text]);
    else if (isRows(rows)) entries.push([key.slice(0, -2), rows]);
    else return { page, fault: 'damaged' };
  }
  if (!isOrigins(origins)) return { page, fault: 'damaged' };
  return { page, inputs: Object.fromEntries(entries), origins, whole: version !== null };
}

function parsedOrNull(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}
