/** One measurement of ours beside a peer's from the same run. The goal is met if ours / peer <= atMost. */
export interface Goal {
  name: string;
  unit: string;
  ours: number;
  peer: number;
  peerName: string;
  atMost: number;
}

/** What a `*.bench.ts` file exports by default. */
export type Benchmark = () => Promise<Goal[]>;

export function percentile(values: readonly number[], fraction: number) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * fraction))];
}

export const median = (values: readonly number[]) => percentile(values, 0.5);
