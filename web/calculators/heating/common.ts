import type { Inputs } from '../../../wasm/types.ts';
import type { Phrases } from '../../locales/phrases.ts';

/** What the heating calculators have in common. */
export const heatingWords = {
  fluid: ['Heating fluid', 'Теплоноситель'],
  pressure: ['pressure', 'давление'],
  byLoad: ['Flow from a heat load', 'Расход по тепловой нагрузке'],
  own: ['Your own pipes', 'Свои трубы'],
  presetting: ['Presetting', 'Настройка'],
  addPresetting: ['Add a presetting', 'Добавить настройку'],
} satisfies Phrases;

export const pipeFailures = {
  noise: ['Too fast: it will be noisy', 'Скорость велика: шум'],
  'air-removal': ['Too slow to clear air', 'Воздух не удаляется'],
  'available-drop': ['Not enough pressure', 'Давления не хватает'],
  'material-temperature': ['Too hot for the pipe', 'Для трубы слишком горячо'],
} satisfies Phrases;

export const presettingList = { row: heatingWords.presetting, add: heatingWords.addPresetting };

/** For the remedy of sloping the pipes to air vents. */
export const sloped = (): Partial<Inputs> => ({ vented: true, laidLevel: undefined });
