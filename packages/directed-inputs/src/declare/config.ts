import type { WarningOptions } from "@sundry/core";
import type { StandardSchema } from "@sundry/core/internal";
import type { $ZodType, input, output } from "zod/v4/core";

/** A schema of zod 4, or any Standard Schema, such as one of valibot or arktype. */
export type InputSchema = $ZodType | StandardSchema;

type StandardType<Schema, Side extends string> = Schema extends {
  readonly "~standard": { readonly types?: infer Types };
}
  ? NonNullable<Types> extends Readonly<Record<Side, infer Type>>
    ? Type
    : unknown
  : unknown;

/** What a schema takes. */
export type InputOf<Schema> = Schema extends $ZodType ? input<Schema> : StandardType<Schema, "input">;

/** What a schema returns. */
export type OutputOf<Schema> = Schema extends $ZodType ? output<Schema> : StandardType<Schema, "output">;

/** How one input is found and read. */
export interface InputConfig<Schema extends InputSchema = $ZodType> extends WarningOptions {
  /** In place of its key, for look-ups and messages. */
  readonly name?: string | undefined;
  /** Any Standard Schema. Without one, text stays text unless the default is a boolean or a number. */
  readonly type?: Schema | undefined;
  /** The name in the sources. In the environment, the input's own name then no longer counts. */
  readonly sourceName?: string | undefined;
  /** Further names, tried in order. */
  readonly aliases?: readonly string[] | undefined;
  /** Default: true when the schema takes no `undefined`. */
  readonly required?: boolean | undefined;
  /** It goes through the schema like any value. */
  readonly default?: InputOf<Schema> | undefined;
  /** Whether an empty variable is a value for this input. Default: the option `allowEmpty` of the sources. */
  readonly allowEmpty?: boolean | undefined;
  /** Decodes text from a source as Base64 of UTF-8, before any other decoding. */
  readonly decodeBase64?: boolean | undefined;
  readonly decodeJson?: boolean | undefined;
  readonly decodeYaml?: boolean | undefined;
  /** Keeps its value out of messages, and hands it to `onSecret`. Default: true when it is named like a key, token or password. */
  readonly secret?: boolean | undefined;
  /** For `describeInputs`. Default: the schema's. */
  readonly description?: string | undefined;
}

/** What `input` gives. `Value` is there for the compiler alone. */
export interface DeclaredInput<Value = unknown, Argument = unknown> {
  readonly config: InputConfig;
  readonly decode?: ((text: string) => unknown) | undefined;
  readonly "~types"?: { readonly value: Value; readonly argument: Argument };
}

/** Inputs by name, each a schema or what `input` gives. */
export type InputShape = Readonly<Record<string, InputSchema | DeclaredInput>>;

/** A `z.object`, with any rules and transforms on it. Its fields are the inputs. */
export type ObjectShape = $ZodType<unknown, Readonly<Record<string, unknown>>>;

/** Arguments, which may also be spelled as `util.parseArgs` gives them: `dry-run` for `dryRun`. */
export type AnySpelling<Arguments> =
  Arguments | (Arguments & { readonly [key: `${string}${"-" | "_"}${string}`]: unknown });

/** The values of a shape. */
export type Inputs<Shape extends InputShape> = {
  readonly [Key in keyof Shape]: Shape[Key] extends InputSchema
    ? OutputOf<Shape[Key]>
    : Shape[Key] extends DeclaredInput<infer Value>
      ? Value
      : never;
} & {};

/** Explicit arguments for a shape. */
export type InputArguments<Shape extends InputShape> = {
  readonly [Key in keyof Shape]?:
    | (Shape[Key] extends InputSchema
        ? InputOf<Shape[Key]>
        : Shape[Key] extends DeclaredInput<unknown, infer Argument>
          ? Argument
          : never)
    | undefined;
} & {};
