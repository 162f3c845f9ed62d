import { deflater, inflater, MOST_TO_DEFLATE_FAST } from "#deflate";
import { findPart } from "../../task/codec-parts.js";
import type { TaskOptions } from "../../task/options.js";
import type { Deflater, FastEngine, Inflater } from "./engine.js";

/** Gives the engine for the next `bytes` of content. */
export type EngineChooser<Engine> = (bytes: number) => Engine | Promise<Engine>;

/** The choice depends only on the call's own input, never on what is loaded already, so every run writes the same bytes. */
function chooser<Engine>(
  usual: Engine,
  fast: FastEngine<Engine> | undefined,
  mostBytes: number,
): EngineChooser<Engine> {
  let bytesSoFar = 0;
  let chosen: Engine | Promise<Engine> | undefined;
  return (bytes) => {
    if (!fast || bytes > mostBytes) return usual;
    bytesSoFar += bytes;
    if (bytesSoFar < fast.fromBytes) return usual;
    chosen ??= fast.load().then((loaded) => {
      chosen = loaded ?? usual;
      return chosen;
    });
    return chosen;
  };
}

export const inflaterChooser = (options: TaskOptions) =>
  chooser<Inflater>(inflater, findPart(options, "fastInflater"), Infinity);

export const deflaterChooser = (options: TaskOptions) =>
  chooser<Deflater>(deflater, findPart(options, "fastDeflater"), MOST_TO_DEFLATE_FAST);
