import type { WarningOptions } from "@sundry/core";
import { type OptionNames, optionChecker } from "@sundry/core/internal";

/** Where inputs come from. The order is stdin, the environment, `envFile`, then `inputs`. */
export interface SourceOptions extends WarningOptions {
  /** Default: true. */
  readonly fromEnv?: boolean | undefined;
  /** Reads one JSON object from stdin, on first need. Default: false, or true when `stdin` is given. */
  readonly fromStdin?: boolean | undefined;
  /** Loads only the variables that start with this, such as `MY_APP_`. */
  readonly envPrefix?: string | undefined;
  /** Whether a context's keys lose the prefix. A name finds its variable either way. Default: false. */
  readonly stripEnvPrefix?: boolean | undefined;
  /** `.env` files, of which the first wins. A missing one is passed over. */
  readonly envFile?: string | URL | readonly (string | URL)[] | undefined;
  /** Expands `${NAME}` and `${NAME:-default}` in `envFile`. When it is left out, such a value gives a warning. */
  readonly expand?: boolean | undefined;
  /** Reads an empty variable as `""` or `[]`, for each input that is text or a list. Default: false. */
  readonly allowEmpty?: boolean | undefined;
  /** Gets each secret input as text, as it was given and as it was decoded, before any error or warning. */
  readonly onSecret?: ((secret: string) => void) | undefined;
  /** Lets `DB_PASSWORD_FILE` name a file that holds the value of `DB_PASSWORD`. Default: false. */
  readonly fromFiles?: boolean | undefined;
  /** Values of the lowest rank, such as those of a config file. */
  readonly inputs?: object | undefined;
  /** In place of `process.env`. */
  readonly env?: object | undefined;
  /** In place of stdin: JSON text, its bytes, or the object itself. */
  readonly stdin?: string | Uint8Array | object | undefined;
  /** How many milliseconds an open stdin may stay silent. Default: 10,000. */
  readonly stdinTimeout?: number | undefined;
}

/** Every call that takes sources passes its options through here. */
export const checkOptions = /* @__PURE__ */ optionChecker([
  "fromEnv",
  "fromStdin",
  "envPrefix",
  "stripEnvPrefix",
  "envFile",
  "expand",
  "allowEmpty",
  "onSecret",
  "fromFiles",
  "inputs",
  "env",
  "stdin",
  "stdinTimeout",
  "args",
  "shape",
  "fromEnvironment",
]);

export const sourceOptionNames = (): OptionNames<SourceOptions> => ({
  fromEnv: "",
  fromStdin: "",
  envPrefix: "",
  stripEnvPrefix: "",
  envFile: "dotenv path",
  expand: "interpolate expandVariables",
  allowEmpty: "emptyStringAsUndefined",
  onSecret: "",
  fromFiles: "",
  inputs: "defaults",
  env: "runtimeEnv",
  stdin: "",
  stdinTimeout: "",
});
