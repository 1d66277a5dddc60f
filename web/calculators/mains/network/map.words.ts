import type { Phrases } from '../../../locales/phrases.ts';

export default {
  ofNode: [
    'Residual head {freeHead:head} · {pressure:pressure}',
    'Свободный напор {freeHead:head} · {pressure:pressure}',
  ],
  ofSource: ['Source, water level {level:head}', 'Источник, уровень воды {level:head}'],
  ofLink: [
    '[{size:text} · ]{flow:flow}[ · {velocity:velocity}][ · loss {loss:head}]',
    '[{size:text} · ]{flow:flow}[ · {velocity:velocity}][ · потери {loss:head}]',
  ],
  dry: ['No water', 'Нет воды'],
  flow: ['Flow', 'Расход'],
  size: ['Size', 'Диаметр'],

  filed: ['From a file, and not edited here', 'Сеть из файла: только просмотр'],
  draw: ['Draw', 'Рисовать'],
  done: ['Done', 'Готово'],
  fill: ['Fill in ({count:count})', 'Заполнить ({count:count})'],
  firstNode: ['Tap where the source stands', 'Коснитесь места источника'],
  orFile: ['Each further tap adds a node and a pipe', 'Каждое касание добавит узел и трубу'],
  fromNode: [
    'Tap a free spot for the next node, or a node to join it',
    'Коснитесь места нового узла или узла, с которым соединить',
  ],
  fromNowhere: ['Tap the node that the next pipe starts from', 'Коснитесь узла, от которого пойдёт следующая труба'],
  whither: ['Tap the node’s new place', 'Коснитесь нового места узла'],
  lacking: ['Dashed nodes and pipes still lack figures', 'Пунктиром — узлы и трубы, для которых не хватает данных'],
  tapToEdit: ['Tap a node or a pipe to edit it', 'Коснитесь узла или трубы, чтобы изменить данные'],
  alsoDeleted: ['Also deleted: {names:text}', 'Заодно удалено: {names:text}'],

  node: ['Node', 'Узел'],
  link: ['Link', 'Участок'],
  source: ['Source', 'Источник'],
  sourceLevel: ['Piezometric level: that of the water in the source', 'Пьез. отметка — уровень воды в источнике'],
  taken: ['This name is already used.', 'Это обозначение уже занято.'],
  join: ['Join', 'Соединить'],
  move: ['Move', 'Сдвинуть'],
  reverse: ['Reverse', 'Развернуть'],
  sizeAll: ['Size all by flow', 'Подобрать все'],
  choose: ['Choose a pipe', 'Выбрать трубу'],
  sizeAlike: ['The same for those with no size ({count:count})', 'Так же для труб без диаметра ({count:count})'],
} satisfies Phrases;
