import type { FastEngine, Inflater } from "../../codec/deflate/engine.js";
import type { Codec } from "../../task/options.js";

export const fastInflater: FastEngine<Inflater> = {
  // With less work, loading the kernel takes longer than it saves.
  fromBytes: 131_072,
  // A chunk that a page cannot fetch costs only speed.
  load: () =>
    import("../../codec/fast-deflate/fast-inflater.js").then(
      ({ loadFastInflater }) => loadFastInflater(),
      () => undefined,
    ),
};

export const fastInflating: Codec = { provides: { fastInflater } };
