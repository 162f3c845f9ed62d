/** Outside Node, all work is done in place. */
export const threadCount = (_wanted: number | undefined): number => 1;

/** Gives the worker's answer to a job, or `undefined` where it has none, and the job is to be done in place. */
export const runOnThread = async (_job: object, _threads: number): Promise<unknown> => undefined;
