import { type ChildProcess, fork } from 'node:child_process';
import type { WorkloadName } from './workloads.js';

/** What a worker is asked to measure. */
export interface Turn {
  readonly kind: 'cold' | 'warm' | 'heap';
  readonly index: number;
}

/** A worker's first message: its cases, and whether it got their verdicts right. */
export type Ready = readonly { readonly name: string; readonly isRight: boolean }[];

/** A validator in a process of its own, with its best times so far in nanoseconds, by case. */
export class Contestant {
  readonly best = { cold: new Map<number, number>(), warm: new Map<number, number>() };

  private constructor(
    readonly name: string,
    readonly cases: Ready,
    private readonly worker: ChildProcess,
  ) {}

  static async start(name: string, workload: WorkloadName): Promise<Contestant> {
    const worker = fork(new URL('worker.js', import.meta.url), [name, workload], {
      execArgv: ['--expose-gc'],
    });
    return new Contestant(name, await reply<Ready>(worker), worker);
  }

  async takeTurn(kind: 'cold' | 'warm', index: number): Promise<void> {
    if (!this.cases[index].isRight) return;
    const time = await this.#ask({ kind, index });
    this.best[kind].set(index, Math.min(time, this.best[kind].get(index) ?? Infinity));
  }

  heapPerValidator(): Promise<number> {
    return this.#ask({ kind: 'heap', index: 0 });
  }

  stop(): void {
    this.worker.kill();
  }

  #ask(turn: Turn): Promise<number> {
    this.worker.send(turn);
    return reply(this.worker);
  }
}

function reply<Message>(worker: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`a worker died: ${worker.spawnargs.slice(-2).join(' on ')}`));
    worker.once('exit', fail).once('message', (message) => {
      worker.off('exit', fail);
      resolve(message as Message);
    });
  });
}

/** Lets the contestants take short turns, so that a change in the machine's speed meets them all alike. */
export async function race(
  contestants: readonly Contestant[],
  kind: 'cold' | 'warm',
  rounds: number,
): Promise<void> {
  for (let round = 0; round < rounds; round++) {
    for (const index of contestants[0].cases.keys())
      for (const contestant of contestants) await contestant.takeTurn(kind, index);
  }
}

/** Time relative to another contestant, for each case that both get right. */
export function ratios(contestant: Contestant, baseline: Contestant, kind: 'cold' | 'warm'): number[] {
  return [...contestant.best[kind]].flatMap(([index, time]) => {
    const base = baseline.best[kind].get(index);
    return base === undefined ? [] : [time / base];
  });
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
