import type { Phrases } from '../../locales/phrases.ts';

export default {
  title: ['Map of the network', 'Схема сети'],
  zoomIn: ['Zoom in', 'Приблизить'],
  zoomOut: ['Zoom out', 'Отдалить'],
  whole: ['Show the whole network', 'Показать всю сеть'],
  find: ['Find a node or a link', 'Найти узел или участок'],
  node: ['Node {id:text}', 'Узел {id:text}'],
  link: ['Link {id:text}', 'Участок {id:text}'],
} satisfies Phrases;
