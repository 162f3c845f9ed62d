import { shared } from "../thread/shared.js";
import type { StreamName } from "./types.js";

/** The name of the stream that records go to. */
export const chosenStream = () => shared("console", (): { name: StreamName } => ({ name: "stderr" }));
