export {
  type Diagnostic,
  isSundryError,
  type Reason,
  SundryError,
  type SundryErrorCode,
  type WarningOptions,
} from "@sundry/core";
export {
  type DecodeInputOptions,
  DirectedInputsClass,
  type DirectedInputsClassOptions,
  type GetInputOptions,
} from "./context/directed-inputs-class.js";
export { getInputContext } from "./context/get-input-context.js";
export type { InputContext } from "./context/input-store.js";
export type {
  DeclaredInput,
  InputArguments,
  InputConfig,
  InputSchema,
  InputShape,
  Inputs,
  ObjectShape,
} from "./declare/config.js";
export { input } from "./declare/input.js";
export { type DirectedInputsOptions, directedInputs } from "./decorator/directed-inputs.js";
export { type InputDecorator, inputConfig } from "./decorator/input-config.js";
export { describeInputs, type InputDescription } from "./describe-inputs.js";
export { type ReadInputsOptions, readInputs } from "./read-inputs.js";
export { InputError, type InputIssue } from "./resolve/input-error.js";
export { pathInput } from "./schema/path-input.js";
export type { SourceOptions } from "./source/options.js";
export { withInputs } from "./with-inputs.js";
