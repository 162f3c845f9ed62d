import { needsNode } from "@sundry/core/internal";

export type ReadBytes = (path: string | URL, tld: string | URL | undefined) => Uint8Array;

export const readBytes: ReadBytes = () => {
  throw needsNode("loadFile", " Pass the text to loadYaml or its like.");
};
