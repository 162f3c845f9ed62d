import type { Deflater, FastEngine } from "../../codec/deflate/engine.js";
import type { Codec } from "../../task/options.js";

export const fastDeflater: FastEngine<Deflater> = {
  // With less work, loading the kernel takes longer than it saves.
  fromBytes: 65_536,
  // A chunk that a page cannot fetch costs only speed.
  load: () =>
    import("../../codec/fast-deflate/fast-deflater.js").then(
      ({ loadFastDeflater }) => loadFastDeflater(),
      () => undefined,
    ),
};

export const fastDeflating: Codec = { provides: { fastDeflater } };
