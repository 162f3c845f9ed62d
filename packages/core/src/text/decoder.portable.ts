/** What is used of a `TextDecoder`, which is no type in a Node project without the DOM's. */
export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
}

export const openDecoder = (label: string, fatal: boolean): Decoder => new TextDecoder(label, { fatal });
