// A worker that has no set-up of its own still hides what its parent hides. The keys of `redact` travel in a variable,
// which threads and child processes inherit. The values of `hideSecret` must stay out of the environment, so only
// threads get them, as Node's environment data.
import { shared } from "../thread/shared.js";
import type { IsSecret } from "../value/redaction.js";
import { type SecretKey, secretTest } from "../value/secret-test.js";
import { addSecretValues, secretValues } from "../value/secret-values.js";

const KEYS_VARIABLE = "SUNDRY_LOG_REDACT";
/** Set when there are values, so that no other program pays for loading `node:worker_threads`. */
const VALUES_VARIABLE = "SUNDRY_LOG_HIDES_VALUES";
const VALUES_DATA = "sundry.logger.secret-values";

const threads = () => process.getBuiltinModule("node:worker_threads");

function takeFromParent(): { readonly keys: string | undefined; readonly isSecret: IsSecret | undefined } {
  const keys = process.env[KEYS_VARIABLE];
  if (process.env[VALUES_VARIABLE])
    addSecretValues([...((threads()?.getEnvironmentData?.(VALUES_DATA) as Set<string> | undefined) ?? [])]);
  try {
    return { keys, isSecret: secretTest(JSON.parse(keys ?? "[]")) };
  } catch {
    // Something else has set the variable.
    return { keys, isSecret: undefined };
  }
}

const inherited = () => shared("inherited", takeFromParent);

/** Takes over the parent's hidden values, and returns the test for the parent's `redact`. */
export const inheritSecrets = () => inherited().isSecret;

/** Hands the keys to the workers that start from now on. Without any, they get those that this thread inherited. */
export function passOnKeys(redact: readonly SecretKey[]): void {
  const { keys: fromParent } = inherited();
  const keys = redact.length > 0 ? JSON.stringify(redact) : fromParent;
  if (keys === undefined) delete process.env[KEYS_VARIABLE];
  else process.env[KEYS_VARIABLE] = keys;
}

/** Hands the values to the threads that start from now on. */
export function passOnValues(): void {
  inherited();
  process.env[VALUES_VARIABLE] = "1";
  threads()?.setEnvironmentData?.(VALUES_DATA, secretValues().all);
}
