import type { CalculatorId } from '../../wasm/types.ts';
import type { View } from '../view/view.ts';

/** A calculator's view is `TOPIC/ID.tsx`. The components that stand beside it have capital letters. */
const views = import.meta.glob<View>('./*/[a-z]*.tsx', { import: 'default' });

const pathOf = (id: string): string => Object.keys(views).find((path) => path.endsWith(`/${id}.tsx`)) ?? '';

export const topicOf = (id: string): string | undefined => pathOf(id).split('/')[1];

export const loadView = (id: CalculatorId): Promise<View> => views[pathOf(id)]!();
