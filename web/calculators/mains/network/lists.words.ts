import type { Phrases } from '../../../locales/phrases.ts';

export default {
  network: ['Nodes and links', 'Узлы и участки'],
  addNode: ['Add a node', 'Добавить узел'],
  addLink: ['Add a link', 'Добавить участок'],
  link: ['Link', 'Участок'],
  file: ['From EPANET', 'Из EPANET'],
  open: ['Open an .inp file', 'Открыть файл .inp'],
  remove: ['Remove the file', 'Убрать файл'],
  save: ['Download the .inp file', 'Скачать файл .inp'],
  lines: ['Lines in the file: {count:count}', 'Строк в файле: {count:count}'],
} satisfies Phrases;
