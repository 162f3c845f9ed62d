/** What is used here of a Node stream and of a web stream. */
interface Stream {
  on?(event: "error", listener: () => void): unknown;
  destroy?(): unknown;
  cancel?(): Promise<void>;
  readonly readableEnded?: boolean;
  readonly locked?: boolean;
  readonly method?: string | null;
}

const ignore = () => {};

/**
 * Takes charge of an input that is read later, if it is a stream. An early failure then waits for that read and does
 * not end the process. Gives a function that closes the stream if it has not ended.
 */
export function holdStream(input: unknown): () => void {
  const stream: Stream = Object(input);
  if (stream.readableEnded === false) stream.on?.("error", ignore);
  return () => {
    if (stream.locked === false) stream.cancel?.().catch(ignore);
    // To destroy a server's request would close the socket that the answer needs.
    if (stream.readableEnded === false && !stream.method) stream.destroy?.();
  };
}
