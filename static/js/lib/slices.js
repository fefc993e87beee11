// Long work in slices, so that the page stays responsive between them.

const SLICE_MS = 25;

/** Lets the browser paint and handle input. A timer would be slowed down in a hidden tab. */
export function pause() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = () => resume(port1.close());
    port2.postMessage(null);
  });
}

let lastPause = 0;

/**
 * Like `items.map`, but it pauses now and then.
 * @template T, U
 * @param {T[]} items
 * @param {(item: T) => U} convert
 */
export async function mapInSlices(items, convert) {
  const results = [];
  for (const item of items) {
    if (performance.now() - lastPause > SLICE_MS) {
      await pause();
      lastPause = performance.now();
    }
    results.push(convert(item));
  }
  return results;
}
