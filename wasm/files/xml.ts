import { SaxesParser } from 'saxes';
import { FileError } from './problems.ts';

export const mostDepth = 100;

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  attributes: Partial<Record<string, string>>;
  /** Whole only once the element is closed. */
  text: string;
  line: number;
  parent?: XmlElement;
}

export interface XmlVisitor {
  open?: (element: XmlElement) => void;
  close?: (element: XmlElement) => void;
}

/** One pass that keeps only the open elements. No entity is ever defined, expanded or fetched. */
export function walkXml(text: string, { open, close }: XmlVisitor): void {
  const parser = new SaxesParser();
  let current: XmlElement | undefined;
  let depth = 0;
  const addText = (piece: string): void => {
    if (current) current.text += piece;
  };
  parser.on('error', () => {
    throw new FileError({ code: 'xml-damaged', line: parser.line });
  });
  parser.on('doctype', (declaration) => {
    if (declaration.includes('<!ENTITY')) throw new FileError({ code: 'xml-entities' });
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > mostDepth) throw new FileError({ code: 'xml-too-deep', max: mostDepth, line: parser.line });
    current = { name: name.slice(name.indexOf(':') + 1), attributes, text: '', line: parser.line, parent: current };
    open?.(current);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    depth--;
    close?.(current!);
    current = current!.parent;
  });
  // XML allows nothing before its declaration, and editors leave blank lines there.
  parser.write(text.replace(/^(\s*)<\?xml[^>]*>/, '$1')).close();
}
