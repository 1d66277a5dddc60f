import * as docx from 'docx';
import type { Formula } from '../../working/formula.ts';

export function element(
  name: string,
  children: (docx.XmlComponent | string)[],
  attributes?: Record<string, string>,
): docx.XmlComponent {
  const made = new docx.ImportedXmlComponent(name, attributes);
  for (const child of children) made.push(child);
  return made;
}

/** Office Math, which Word and LibreOffice edit as an equation. */
function officeMath(formula: Formula): docx.XmlComponent[] {
  const part = (name: string, inner: Formula): docx.XmlComponent => element(name, officeMath(inner));
  switch (formula.kind) {
    case 'row':
      return formula.parts.flatMap(officeMath);
    case 'fraction':
      return [element('m:f', [part('m:num', formula.over), part('m:den', formula.under)])];
    case 'subscript':
      return [element('m:sSub', [part('m:e', formula.base), part('m:sub', formula.script)])];
    case 'superscript':
      return [element('m:sSup', [part('m:e', formula.base), part('m:sup', formula.script)])];
    case 'root': {
      const square = element('m:radPr', [element('m:degHide', [], { 'm:val': '1' })]);
      return [element('m:rad', [square, element('m:deg', []), part('m:e', formula.inside)])];
    }
    case 'fence': {
      const ends = [
        element('m:begChr', [], { 'm:val': formula.open }),
        element('m:endChr', [], { 'm:val': formula.close }),
      ];
      return [element('m:d', [element('m:dPr', ends), part('m:e', formula.inside)])];
    }
    default: {
      // As plain text a decimal comma takes no space after it, and a word is not set as a product of letters.
      const plain = formula.kind === 'word' || formula.kind === 'number' || formula.text.length > 1;
      const style = plain ? [element('m:rPr', [element('m:nor', [])])] : [];
      return [element('m:r', [...style, element('m:t', [formula.text], { 'xml:space': 'preserve' })])];
    }
  }
}

export const equation = (formula: Formula): docx.ParagraphChild => new docx.Math({ children: officeMath(formula) });
