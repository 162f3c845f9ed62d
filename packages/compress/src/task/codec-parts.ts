import { SundryError } from "@sundry/core";
import type { TaskOptions } from "./options.js";

/** The part that the first codec in `use` provides under this name. Each caller knows the type of the parts that it asks for. */
export const findPart = <Part>({ use }: TaskOptions, name: string) =>
  use?.map(({ provides }) => (provides as Record<string, Part | undefined>)[name]).find(Boolean);

/** `codec` is the export of `/lite` that provides the part. */
export function needPart<Part>(options: TaskOptions, name: string, codec = name): Part {
  const part = findPart<Part>(options, name);
  if (part) return part;
  throw new SundryError(
    "UNSUPPORTED",
    `This needs ${codec}. Import it from @sundry/compress/lite, and pass it in use.`,
    {
      reason: "missing-codec",
      option: "use",
    },
  );
}
