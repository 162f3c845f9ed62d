import { isMap } from "./kinds.js";

/** True for an object whose properties are its content, as an array's and a Map's are not. */
export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !isMap(value);
