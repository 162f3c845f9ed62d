// What the suites use of the peers that have no declarations.
declare module "seek-bzip" {
  const seekBzip: { decode(input: Uint8Array): Uint8Array };
  export default seekBzip;
}

declare module "lzma-native" {
  export function compress(input: Uint8Array, preset: number): Promise<Uint8Array>;
  export function decompress(input: Uint8Array): Promise<Uint8Array>;
}
