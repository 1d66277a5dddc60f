const kinds: [RegExp, string][] = [
  [/кабел|газ(?!он)|канализ|водопров|водовод|теплос|теплотр|нефтепров|волс|cable|\bgas\b|sewer|pipeline/i, 'utility'],
  [/железн.*дор|(?<!\p{L})ж[./ ]*д(?!\p{L})|\brail/iu, 'rail'],
  [/дорог|(?<!\p{L})а[./]д(?!\p{L})|шоссе|проезд|\b(road|highway)/iu, 'road'],
  [/(?<!\p{L})(рек[аи]|руче?[йь]|канал|канав)|\b(stream|river|ditch|canal)/iu, 'stream'],
];

/** The kind of crossing that a surveyor's words name. */
export const crossingIn = (text: string): string | undefined => kinds.find(([mark]) => mark.test(text))?.[1];
