import type { DecodeTextOptions } from "@sundry/core";
import { needsNode } from "@sundry/core/internal";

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
  throw needsNode("editFile", " Pass the text to editYaml or its like.");
};
