export interface Row {
  readonly work: string;
  readonly against: string;
  readonly result: string;
  /** Absent for a figure that is only reported. */
  readonly target?: { readonly text: string; readonly isMet: boolean } | undefined;
  readonly detail: string;
}

/** Tells whether the command line asks for this row. */
export const isChosen = (work: string) => work.includes(process.argv[2] ?? "");

export function report({ work, against, result, target, detail }: Row): void {
  const verdict = target ? target.text + (target.isMet ? "" : " (missed)") : "";
  console.log(`| ${work} | ${against} | ${result} | ${verdict} | ${detail} |`);
}

export const formatTime = (ms: number) =>
  ms >= 1000 ? `${(ms / 1000).toFixed(2)} s` : `${Number(ms.toPrecision(3))} ms`;
export const formatRatio = (ratio: number) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
export const megabytes = (bytes: number) => `${Math.round(bytes / 1e6)} MB`;
