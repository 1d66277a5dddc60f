export {
  previewBatch,
  readBatch,
  runJob,
  summaryColumns,
  summaryRow,
  type BatchOptions,
  type BatchPreview,
  type Job,
  type Outcome,
} from './batch.ts';
export { previewList, readCatalog, readList, type List, type ListOptions, type ListPreview } from './lists.ts';
export { problemText } from './problem-text.ts';
export { FileError, type Problem } from './problems.ts';
export type { ColumnChoice, ColumnReading, Preview, Reading, ReadOptions } from './reading.ts';
export { csvOf, xlsxOf, type Sheet } from './sheets.ts';
export { decodeText } from './text.ts';
