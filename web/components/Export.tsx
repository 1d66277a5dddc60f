import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Sheet } from '../../wasm/files/sheets.ts';
import { useWords } from './context.ts';
import { download } from './files.tsx';

/** `workbook` makes the XLSX in place of the plain one. */
export function Export({
  name,
  workbook,
  ...sheet
}: Sheet & { name: string; workbook?: () => Promise<Blob> }): JSX.Element {
  const { book, ui } = useWords();
  const [failed, setFailed] = useState(false);

  async function save(format: string): Promise<void> {
    const { csvOf, xlsxOf } = await import('../../wasm/files/sheets.ts');
    download(
      `${name}.${format.toLowerCase()}`,
      format === 'CSV' ? csvOf(sheet, book) : await (workbook?.() ?? xlsxOf(sheet, book)),
    );
    setFailed(false);
  }

  return (
    <div class="actions">
      {['XLSX', 'CSV'].map((format) => (
        <button
          key={format}
          type="button"
          aria-label={book.fill(ui.answer.download, { format })}
          onClick={() => void save(format).catch(() => setFailed(true))}
        >
          ↓ {format}
        </button>
      ))}
      {failed && <p class="help error">{ui.app.loadFailed}</p>}
    </div>
  );
}
