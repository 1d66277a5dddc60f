// tests/core/catalog.cpp compares the figures. This sees to it that no table is left out of that.

import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFixture } from '../support/napor.js';

const files = readdirSync(new URL('../../core/catalog', import.meta.url));
const headers = files.filter((file) => file.endsWith('.hpp')).map((file) => file.replace('.hpp', ''));

/** A list of ids holds no figure. */
const table = /constexpr auto (?!\w+Ids\b)(\w+) =\s+(?:std::to_array<(?!std::string_view)|\[\])/g;

test.each(headers)('each table of catalog/%s is pinned against a named source', (name) => {
  const pins = JSON.parse(readFixture(`catalog/${name}.json`));
  const own = files.filter((file) => file.startsWith(`${name}.`));
  const tables = own.flatMap((file) => [...readFixture(`../core/catalog/${file}`).matchAll(table)].map(([, id]) => id));
  expect(tables.filter((id) => !pins[id])).toEqual([]);
  expect(
    Object.values(pins).map(({ source, columns, rows }) => Boolean(source && columns && rows.length)),
  ).not.toContain(false);
  expect(Object.keys(pins).length).toBeGreaterThan(0);
});
