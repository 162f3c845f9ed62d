/** Lets the event loop run. A message, unlike a timer, is neither clamped nor slowed down in a background tab. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    try {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(0);
    } catch {
      // Edge runtimes and jsdom have none.
      setTimeout(resolve);
    }
  });
}
