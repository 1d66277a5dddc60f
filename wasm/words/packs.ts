import type { GroupId } from '../generated/modules.ts';
import type { Language } from '../types.ts';
import { mergePacks, type Pack, type Vocabulary } from './vocabulary.ts';

/** Every page has `common`; every calculator has `shared`, the words of the parts that several groups use. */
type PackId = GroupId | 'common' | 'shared';

const packs: Record<PackId, Record<Language, () => Promise<{ default: Pack }>>> = {
  common: { en: () => import('./en/common.ts'), ru: () => import('./ru/common.ts') },
  shared: { en: () => import('./en/shared.ts'), ru: () => import('./ru/shared.ts') },

  heating: { en: () => import('./en/heating.ts'), ru: () => import('./ru/heating.ts') },
  mains: { en: () => import('./en/mains.ts'), ru: () => import('./ru/mains.ts') },
  network: { en: () => import('./en/network.ts'), ru: () => import('./ru/network.ts') },
  route: { en: () => import('./en/route.ts'), ru: () => import('./ru/route.ts') },
  site: { en: () => import('./en/site.ts'), ru: () => import('./ru/site.ts') },
  sewer: { en: () => import('./en/sewer.ts'), ru: () => import('./ru/sewer.ts') },
  surge: { en: () => import('./en/surge.ts'), ru: () => import('./ru/surge.ts') },
  pressure: { en: () => import('./en/pressure.ts'), ru: () => import('./ru/pressure.ts') },
};

/** The other groups whose words a group uses, because it shares their parts. */
const borrowed: Partial<Record<PackId, GroupId[]>> = { mains: ['surge'], network: ['mains'] };

export async function loadVocabulary(language: Language, wanted: readonly PackId[]): Promise<Vocabulary> {
  const ids = new Set<PackId>(['common', ...wanted.flatMap((id): PackId[] => ['shared', ...(borrowed[id] ?? []), id])]);
  const loaded = await Promise.all([...ids].map((id) => packs[id][language]()));
  return mergePacks(loaded.map((pack) => pack.default));
}
