import { type DecodeTextOptions, SundryError } from "@sundry/core";

export interface FileOptions extends DecodeTextOptions {
  /** The folder that a relative path starts from. Default: the working directory. */
  readonly tld?: string | URL | undefined;
}

/** Replaces a file's text with what `edit` makes of it, and tells whether that differs. */
export type ChangeFile = (
  path: string | URL,
  edit: (text: string) => string,
  options?: FileOptions,
) => boolean;

export const changeFile: ChangeFile = () => {
  throw new SundryError(
    "UNSUPPORTED",
    "Files can be edited only in Node. Pass the text to editYaml or its like.",
  );
};
