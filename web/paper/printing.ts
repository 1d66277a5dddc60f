import { render, type ComponentChild } from 'preact';
import { addStyles } from '../components/styles.ts';

/** Prints from a frame of its own, so that nothing of the page goes on the paper. */
export function printApart(name: string, content: ComponentChild, css: string, beside: Element): void {
  const root = beside.getRootNode() as ParentNode;
  root.querySelector(`iframe[name=${name}]`)?.remove();
  const frame = Object.assign(document.createElement('iframe'), { name, tabIndex: -1, ariaHidden: 'true' });
  // As wide as a sheet, for what is laid out by its own size.
  frame.style.cssText = 'position: fixed; top: 0; width: 900px; height: 0; border: 0; visibility: hidden';
  frame.onload = () => {
    const page = frame.contentDocument!;
    addStyles(page, `body { margin: 0 } ${css}`);
    render(content, page.body);
    const images = [...page.images].map((image) => image.decode());
    void Promise.allSettled(images).then(() => frame.contentWindow?.print());
  };
  frame.srcdoc = '<!doctype html>';
  (root instanceof Document ? root.body : root).append(frame);
}
