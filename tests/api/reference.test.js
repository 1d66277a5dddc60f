import { format } from 'prettier';
import { expect, test } from 'vitest';
import { loadPhrasebook } from '../../dist/package/index.js';
import { calculators } from '../support/napor.js';

const book = await loadPhrasebook();
const code = (ids) => ids.map((id) => `\`${id}\``).join(', ');
const unitOf = ({ unit, type }) => (type === 'number' ? (unit === '1' ? 'fraction' : unit) : type);

function allowed(field) {
  if (field.type === 'number') return `${field.min} … ${field.max}`;
  if (field.type === 'list') return `up to ${field.maxRows} rows`;
  return code(field.choices ?? []);
}

function whenOmitted(field, fields) {
  const rivals = fields.filter((other) => other.oneOf === field.oneOf && other !== field);
  const need = field.oneOf ? `or ${code(rivals.map(({ id }) => id))}` : field.required && 'required';
  const when = field.when && `for \`${field.when.field}\` ${code(field.when.is)}`;
  return [need, field.default !== undefined && `\`${field.default}\``, when].filter(Boolean).join(' ');
}

const fieldRows = (fields, prefix = '') =>
  fields.flatMap((field) => [
    `| \`${prefix}${field.id}\` | ${book.name(field.id)} | ${unitOf(field)} | ${allowed(field)} | ${whenOmitted(field, fields)} |`,
    ...fieldRows(field.columns ?? [], `${field.id}[].`),
  ]);

function section({ id, inputs, outputs, checks, tables, series, example }) {
  return [
    `## ${id}`,
    `\`\`\`js\nnapor.calculate('${id}', ${JSON.stringify(example)});\n\`\`\``,
    ['| Input | Meaning | Unit | Allowed | Default |', '|-|-|-|-|-|', ...fieldRows(inputs)].join('\n'),
    [
      '| Value | Meaning | Unit |',
      '|-|-|-|',
      ...outputs.map(
        (term) => `| \`${term.id}\`${term.optional ? '?' : ''} | ${book.name(term.id)} | ${unitOf(term)} |`,
      ),
    ].join('\n'),
    [
      checks.length > 0 && `- Checks: ${code(checks)}`,
      ...tables.map((table) => `- Table \`${table.id}\`: ${code(table.columns.map((column) => column.id))}`),
      series.length > 0 && `- Series: ${code(series.map((term) => term.id))}`,
    ]
      .filter(Boolean)
      .join('\n'),
  ].join('\n\n');
}

test('docs/reference.md says what the calculators declare', async () => {
  const text = [
    '# Calculator reference',
    'Generated from the declarations in `core/calculators`; `npx vitest run -u` writes it again. Units are those of a ' +
      'bare number. An input with no default here is optional, or takes one from the other inputs, which ' +
      '`result.inputs` shows. A value marked ? is absent from some results.',
    ...calculators.map(section),
  ].join('\n\n');
  const page = await format(text, { parser: 'markdown', singleQuote: true, printWidth: 120 });
  await expect(page).toMatchFileSnapshot('../../docs/reference.md');
});
