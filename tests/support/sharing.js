/** Gives the page a phone's share sheet, which ends with the error of this name if there is one. */
export function withShareSheet(page, error) {
  return page.evaluate((name) => {
    window.lastShared = undefined;
    navigator.canShare = () => true;
    navigator.share = async ({ files = [], ...data }) => {
      const read = async (file) => ({ name: file.name, type: file.type, text: await file.text() });
      window.lastShared = { ...data, files: await Promise.all(files.map(read)) };
      if (name) throw new DOMException('', name);
    };
  }, error);
}

/** What the share sheet was given. */
export const shared = async (page) => (await page.waitForFunction(() => window.lastShared)).jsonValue();
