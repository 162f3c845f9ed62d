/**
 * libzstd's ultra levels, each with the window of the level below it. They mostly add a larger window, and tables of
 * six times that size, so they gain little on input that fits the smaller window.
 */
export const ULTRA_LEVELS: Readonly<Record<number, number>> = {
  20: 8_388_608,
  21: 33_554_432,
  22: 67_108_864,
};
