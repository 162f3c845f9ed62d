// The start of both kernels' memory. Nothing is allocated: each table has a constant address, which costs no register.
// The compiler puts its constant arrays in the first KiB.

export const CRC_TABLES = 1024;
export const CRC_SCRATCH = CRC_TABLES + 4 * 1024;
export const CRC_STEP_BYTES = 32_768;
export const LENGTH_ENDS = CRC_SCRATCH + CRC_STEP_BYTES + 1024;
export const SORTED = LENGTH_ENDS + 64;
export const SHARED_END = SORTED + 1024;
