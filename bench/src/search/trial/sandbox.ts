import { type ChildProcess, fork } from 'node:child_process';
import type { Outcome, Trial } from './trial.js';

const FLAGS = ['--max-old-space-size=256', '--expose-gc', '--single-threaded', '--no-flush-bytecode'];
/** The further milliseconds that a child gets when it cannot interrupt itself, as inside a built-in. */
const GRACE = 15_000;

/** Runs trials one at a time in a child process, which it replaces after a crash or a hang. */
export class Sandbox {
  #child: ChildProcess | undefined;

  constructor(readonly library: string) {}

  async run(trial: Trial): Promise<Outcome> {
    this.#child ??= await this.#start();
    const child = this.#child;
    const watchdog = setTimeout(() => child.kill('SIGKILL'), trial.patience + GRACE);
    child.send(trial);
    const outcome = await reply<Outcome>(child);
    clearTimeout(watchdog);
    if (outcome !== undefined) return outcome;
    this.#child = undefined;
    const ending = child.killed ? 'hung' : `crashed with ${child.signalCode ?? child.exitCode}`;
    return { times: {}, accident: `${trial.input.methods.at(-1)} ${ending}` };
  }

  close(): void {
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }

  async #start(): Promise<ChildProcess> {
    const child = fork(new URL('child.js', import.meta.url), [this.library], {
      execArgv: FLAGS,
      stdio: 'ignore',
      serialization: 'advanced',
    });
    if ((await reply(child)) === undefined) throw new Error(`No built library loads from ${this.library}`);
    return child;
  }
}

/** The child's next message, or nothing if it ends first. */
function reply<Message>(child: ChildProcess): Promise<Message | undefined> {
  return new Promise((resolve) => {
    const onExit = (): void => resolve(undefined);
    child.once('exit', onExit).once('message', (message: Message) => {
      child.off('exit', onExit);
      resolve(message);
    });
  });
}
