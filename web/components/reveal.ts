/** Brings a part that has just appeared to the eye and to a screen reader, just below what stays at the top. */
export function reveal(part: HTMLElement | null): void {
  if (!part) return;
  part.focus({ preventScroll: true });
  const bar = part.closest('.calculator')?.querySelector<HTMLElement>('.answer-bar');
  const covered = bar ? bar.offsetHeight + (parseFloat(getComputedStyle(bar).top) || 0) : 0;
  // The site keeps room for the bar with its own padding, and a page that embeds a calculator does not.
  const kept = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
  part.style.scrollMarginTop = `${covered - kept}px`;
  part.scrollIntoView();
}
