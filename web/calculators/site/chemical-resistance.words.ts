import type { Phrases } from '../../locales/phrases.ts';

export default {
  resistant: ['PVC-U resists[ to {resistantUpTo}]', 'НПВХ стоек[ до {resistantUpTo}]'],
  limited: ['Limited resistance', 'Относительно стоек'],
  unsuitable: ['PVC-U is unsuitable', 'НПВХ неприменим'],
  noData: ['No data for PVC-U', 'Для НПВХ нет данных'],
  subject: [
    '{medium}[, {concentration}] at {temperature} · the table is for PVC-U alone',
    '{medium}[, {concentration}] при {temperature} · таблица только для НПВХ',
  ],
  unknown: [
    '{medium}[, {concentration}] at {temperature} · no data is not a pass',
    '{medium}[, {concentration}] при {temperature} · это не значит «стоек»',
  ],
  medium: ['In a PVC-U pipe', 'В трубе из НПВХ'],
  drawing: ['Grades of PVC-U by temperature', 'Оценки НПВХ по температурам'],
  row: ['{form:@form}[, {concentration:share}]', '{form:@form}[, {concentration:share}]'],
  noRow: ['No row of the table covers it', 'Подходящей строки в таблице нет'],
  search: ['Find it by its English or Russian name', 'Название по-русски или по-английски'],
  searchExample: ['Type a name', 'Введите название'],
  absent: ['“{name:text}” is not in the table.', '«{name:text}» в таблице нет.'],
  noPass: [
    'There is no data, which is not a pass. Look for another name in the list, or ask the manufacturer.',
    'Данных нет, и это не значит «стоек». Поищите другое название в списке или запросите изготовителя.',
  ],
  unfinished: ['Longer names. Choose one only if it is yours:', 'Более полные названия. Выбирайте только свою среду:'],
} satisfies Phrases;
