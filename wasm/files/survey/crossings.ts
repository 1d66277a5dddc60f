const kinds: [RegExp, string][] = [
  [/кабел|газ(?!он)|канализ|водопров|водовод|теплос|теплотр|нефтепров|волс|cable|\bgas\b|sewer|pipeline/i, 'utility'],
  [/железн.*дор|(?<!\p{L})ж[./ ]*д(?!\p{L})|\brail/iu, 'rail'],
  [/(?<!железн\S*\s*)дорог|(?<!\p{L})а[./]д(?!\p{L})|шоссе|проезд|\b(road|highway)/iu, 'road'],
  [/(?<!\p{L})(рек[аи]|руче?[йь]|канал(?!из)|канав)|\b(stream|river|ditch|canal)/iu, 'stream'],
];

/** The kinds of crossing that a surveyor's words name. */
export const crossingsIn = (text: string): string[] => kinds.flatMap(([mark, kind]) => (mark.test(text) ? kind : []));
