/** Few files shrink more, and a bomb does. */
const MAX_RATIO = 32;
const MAX_SIZE = 1_073_741_824;

/** A stated size is only a claim, so memory is set aside for it only within bounds. Gives 0 beyond them. */
export const sizeToExpect = (stated: number, compressedSize: number, limit: number) =>
  stated <= Math.min(MAX_RATIO * compressedSize, MAX_SIZE, limit) ? stated : 0;
