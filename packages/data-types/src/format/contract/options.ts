import type { DecodeTextOptions } from "@sundry/core";
import type { DepthOptions } from "../../value/depth.js";

/** Options of every decoder. */
export interface DecodeOptions extends DecodeTextOptions, DepthOptions {}
