/** What lies under Node's stream for a pipe. It is not documented, and a worker thread has none. */
interface Piped {
  readonly _handle?: { setBlocking?(isBlocking: boolean): void };
}

/**
 * Makes the program's own writes wait for a slow pipe, as ours do. Node would hold them back, so a record could land
 * in the middle of one, and an exit would drop the rest.
 */
export function blockOutput(): void {
  // Opening either stream undoes this for both when they share a pipe, so both are opened first.
  for (const stream of [process.stdout, process.stderr]) (stream as Piped)._handle?.setBlocking?.(true);
}
