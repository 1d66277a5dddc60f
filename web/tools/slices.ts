const sliceMilliseconds = 25;

/** A timer would wait 4 ms, and a whole second in a tab that is out of sight. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

/** Works through `items`, letting the page breathe. `onPause` is told the count done, and stops it by returning false. */
export async function inSlices<Item>(
  items: readonly Item[],
  work: (item: Item) => void,
  onPause: (done: number) => boolean,
): Promise<void> {
  let until = performance.now() + sliceMilliseconds;
  for (const [index, item] of items.entries()) {
    work(item);
    if (performance.now() < until) continue;
    await nextTask();
    if (!onPause(index + 1)) return;
    until = performance.now() + sliceMilliseconds;
  }
}
