export { readBatch, runJob, summaryColumns, summaryRow, type Job, type Outcome } from './batch.ts';
export { readCatalog, readList, type List } from './lists.ts';
export { problemText } from './problem-text.ts';
export { FileError, type Problem } from './problems.ts';
export { csvOf, xlsxOf, type Sheet } from './sheets.ts';
export { decodeText } from './text.ts';
