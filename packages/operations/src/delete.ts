import { SundryError } from "@sundry/core";
import { editValues, readForEditing } from "./edit-values.js";
import { findValue } from "./find-place.js";
import type { Run } from "./types.js";

export const deleteValue: Run = async (request, host) => {
  const { path = "." } = request;
  if (path === ".")
    throw new SundryError("INVALID_OPTION", "Name a key or an item to delete, not the whole file.", {
      reason: "invalid-option",
    });
  const file = await readForEditing(request, host);
  return editValues(file, request, host, (documents) => {
    const { holder, keys } = findValue(documents, path, file.format === "hcl");
    if (Array.isArray(holder)) holder.splice(Number(keys.at(-1)), 1);
    else Reflect.deleteProperty(holder as object, keys.at(-1)!);
  });
};
