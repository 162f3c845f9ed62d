// This runs in Chromium too.
import { formatRatio, formatTime, isChosen, report } from "./report.js";

type Job<Output = unknown> = () => Output | Promise<Output>;

const MIN_ROUNDS = 5;
const MAX_ROUNDS = 41;
const BUDGET_MS = 4000;

/** The median time of each job. The jobs take turns, so that a busy moment slows them all alike. */
export async function medianTimes(jobs: readonly Job[]): Promise<number[]> {
  const samples = jobs.map((): number[] => []);
  const deadline = performance.now() + BUDGET_MS;
  for (let round = 0; round < MIN_ROUNDS || (round < MAX_ROUNDS && performance.now() < deadline); round++) {
    for (const [index, job] of jobs.entries()) {
      // What the last job left for the event loop and the collector is not charged to this one.
      await new Promise((resolve) => setTimeout(resolve));
      globalThis.gc?.({ type: "minor" });
      const start = performance.now();
      await job();
      samples[index]!.push(performance.now() - start);
    }
  }
  return samples.map((times) => times.sort((a, b) => a - b)[times.length >> 1]!);
}

export interface Comparison<Output> {
  readonly work: string;
  readonly ours: Job<Output>;
  /** The result is against the fastest of these. */
  readonly peers: Readonly<Record<string, Job<Output>>>;
  /** Throws unless an output is right. Every output is checked before anything is timed. */
  readonly check: (output: Output) => unknown;
  /** How many times as fast as the peer we aim to be. */
  readonly target?: number;
  /** The size of an output, and by what share ours may be larger than the peer's. */
  readonly size?: { readonly of: (output: Output) => number; readonly within?: number };
  /** For work of many seconds: the run that is checked is also the one that is timed. */
  readonly isSlow?: boolean;
}

export async function compare<Output>({
  work,
  ours,
  peers,
  check,
  target,
  size,
  isSlow,
}: Comparison<Output>) {
  if (!isChosen(work)) return;
  const jobs = [ours, ...Object.values(peers)];
  const sizes: number[] = [];
  const firstTimes: number[] = [];
  for (const job of jobs) {
    const start = performance.now();
    const output = await job();
    firstTimes.push(performance.now() - start);
    await check(output);
    sizes.push(size?.of(output) ?? 1);
  }
  globalThis.gc?.();
  const [time = 0, ...peerTimes] = isSlow ? firstTimes : await medianTimes(jobs);
  const fastest = peerTimes.indexOf(Math.min(...peerTimes));
  const ratio = peerTimes[fastest]! / time;
  const growth = sizes[0]! / sizes[fastest + 1]! - 1;
  const names = Object.keys(peers);
  const within = size?.within;
  report({
    work,
    against: names[fastest]!,
    result: formatRatio(ratio) + (size ? `, size ${growth < 0 ? "" : "+"}${(100 * growth).toFixed(1)}%` : ""),
    target: target
      ? {
          text: `${target}×${within ? `, +${100 * within}%` : ""}`,
          isMet: ratio >= target && growth <= (within ?? Infinity),
        }
      : undefined,
    detail: [formatTime(time), ...names.map((name, at) => `${name} ${formatTime(peerTimes[at]!)}`)].join(
      "; ",
    ),
  });
}

export interface Growth {
  readonly work: string;
  readonly against: string;
  /** Each checks its own output. */
  readonly small: Job;
  readonly large: Job;
  /** The most times as long that `large` may take. */
  readonly most: number;
}

/** Shows how time grows with the input. */
export async function compareGrowth({ work, against, small, large, most }: Growth): Promise<void> {
  if (!isChosen(work)) return;
  const [smallTime = 0, largeTime = 0] = await medianTimes([small, large]);
  report({
    work,
    against,
    result: `${formatRatio(largeTime / smallTime)} the time`,
    target: { text: `at most ${most}×`, isMet: largeTime / smallTime <= most },
    detail: `${formatTime(largeTime)}; ${formatTime(smallTime)}`,
  });
}
