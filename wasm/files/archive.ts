import { unzipSync, type Unzipped } from 'fflate';
import { FileError, refuseIfLarge } from './problems.ts';

/** Every part by its name. Only those that can hold text are unpacked, and the others are empty. */
export function unpack(bytes: Uint8Array): Unzipped {
  const holdsText = (name: string): boolean => /\.(xml|rels|kml)$/i.test(name);
  const names: string[] = [];
  let total = 0;
  try {
    // A part is unpacked into a buffer of the size that it declares, so a false size gains it nothing.
    unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        names.push(name);
        if (holdsText(name)) refuseIfLarge((total += Math.max(size, originalSize)));
        return false;
      },
    });
    const parts = unzipSync(bytes, { filter: ({ name }) => holdsText(name) });
    return Object.fromEntries(names.map((name) => [name, holdsText(name) ? parts[name]! : new Uint8Array()]));
  } catch (error) {
    throw error instanceof FileError ? error : new FileError({ code: 'file-unreadable' });
  }
}
