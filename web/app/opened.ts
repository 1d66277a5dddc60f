import { signal } from '@preact/signals';
import { once } from '../../wasm/modules.ts';
import type { CalculatorId } from '../../wasm/types.ts';
import { openCalculator } from '../calculators/open.ts';
import type { OpenCalculator } from '../view/view.ts';
import { language, unitSystem } from './settings.ts';

/** A calculator keeps what was typed in it for as long as the page is open. */
export const calculatorOf = once((id: CalculatorId) => openCalculator(id, language.peek(), unitSystem.peek()));

/** The calculator on the screen, for the bar above it. */
export const onScreen = signal<OpenCalculator | undefined>(undefined);

/** Rises each time the panel that saves to a project is asked for, and is 0 while it is not wanted. */
export const savingAsked = signal(0);
