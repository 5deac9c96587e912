/** Milliseconds of work between pauses: a quarter of a frame. */
const STRETCH = 4;

/** Makes a function to await between pieces of work. Now and then it lets the thread draw and answer input. */
export function pacer(stretch = STRETCH): () => Promise<void> {
  let start = performance.now();
  return async () => {
    if (performance.now() - start < stretch) return;
    // A message, because a hidden tab slows timers to one a minute.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    port1.close();
    start = performance.now();
  };
}
