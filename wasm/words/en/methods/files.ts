import type { Pack } from '../../vocabulary.ts';

export default {
  errors: {
    'file-too-large': 'The file is over {max:count} MB, packed or unpacked.',
    'file-too-long': 'The file has over {max:count} rows.',
    'file-too-wide': 'The sheet has over {max:count} columns.',
    'file-empty': 'The file has no rows of data.',
    'file-unreadable': 'The file is damaged, or is not CSV, text or XLSX. Save it as CSV or XLSX.',
    'file-not-json': 'Invalid JSON: {reason:text}',
    'file-wrong-shape': 'The file must contain {expected:text}.',
    'file-newer': 'The file was made by a newer version of Napor. Update to open it.',
    'open-quote': 'A quotation mark is not closed.',
    'no-header': 'No header row was found. Name the columns: {fields:names}.',
    'unknown-column': 'No field has this name. The fields are: {allowed:names}.',
    'column-ignored': 'No field has this name, so the column is ignored.',
    'column-unit': 'Wrong unit in the heading. Use one of: {allowed:units}.',
    'column-twice': 'This field already has a column.',
    'column-missing': 'A column is missing: {fields:names}.',
    'stray-cell': '“{text:text}” has no heading. If it is part of a number, put the number in quotation marks.',
    'ambiguous-number':
      "“{text:text}” may be a decimal or thousands. Remove the separator, or state the file's decimal mark.",
    'ambiguous-percent':
      "The cell may be formatted as a percentage, which stores 20 % as 0.2. Remove % from the heading or from the cell's format.",
    'date-cell': 'The value is stored as a date. Format the cell as a number and enter it again.',
    'calculator-needed': 'Specify the calculator for these rows.',
    'total-ignored': 'The totals row is ignored.',
    'ambiguous-picket': '“{text:text}” may be pickets or metres. Write it as 4+25, or add “, m” to the heading.',
  },
} satisfies Pack;
