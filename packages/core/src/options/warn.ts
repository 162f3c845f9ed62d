import type { Diagnostic } from "../error/diagnostic.js";
import { hostProcess } from "../host/host.js";

/** Options of every call that takes options. */
export interface WarningOptions {
  /** Gets the message of each warning: a guess, a repair, a loss, or an option that is not known. */
  readonly onWarning?: ((warning: string) => void) | undefined;
  /** Gets each warning as fields that a program can act on. */
  readonly onDiagnostic?: ((diagnostic: Diagnostic) => void) | undefined;
}

/** Whether a warning would reach anyone. Some take time to find. */
export const hasListener = (options: WarningOptions | undefined) =>
  Boolean(options?.onWarning ?? options?.onDiagnostic);

/** Warns of something in the input. Without a listener the warning is dropped. */
export function warn(options: WarningOptions | undefined, diagnostic: Diagnostic): void {
  options?.onDiagnostic?.(Object.freeze(diagnostic));
  options?.onWarning?.(diagnostic.message);
}

const toldToHost = /* @__PURE__ */ new Set<string>();

/** Bounds the memory of a server whose users choose the keys. */
const MAX_TOLD = 1000;

/** Warns of a mistake in the calling program. Without a listener, the host is told, once for each message. */
export function warnOfMistake(options: WarningOptions | undefined, diagnostic: Diagnostic): void {
  const { message } = diagnostic;
  if (hasListener(options)) warn(options, diagnostic);
  else if (!toldToHost.has(message) && toldToHost.size < MAX_TOLD) {
    toldToHost.add(message);
    const host = hostProcess();
    if (host?.emitWarning) host.emitWarning(message, "SundryWarning");
    else console.warn(`SundryWarning: ${message}`);
  }
}
