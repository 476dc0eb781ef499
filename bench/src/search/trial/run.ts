import { Script } from 'node:vm';
import type { Options, Validator } from 'schemarena';
import type { Library } from './library.js';
import { METHODS } from './methods.js';
import type { Outcome, Trial } from './trial.js';

/** A script's timeout is the one way to interrupt code without ending its thread. */
const INTERRUPTIBLE = new Script('interruptible()');

export function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1_000;
}

function memoryInUse(): number {
  // The engine holds the last text that a pattern matched.
  /^/.test('');
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Makes the calls of one trial, and measures them. */
export class Run {
  readonly #times: Record<string, number> = {};
  #current: { name: string; start: number } | undefined;
  #validator: Validator | undefined;
  readonly #source: [schema: unknown, documents: Record<string, unknown>, reference: string];

  constructor(
    private readonly library: Library,
    private readonly trial: Trial,
  ) {
    this.#source = JSON.parse(trial.input.source);
  }

  outcome(): Outcome {
    const ending = this.#finish();
    const kept = this.trial.weigh ? this.#weigh() : undefined;
    return { times: this.#times, kept, ...ending };
  }

  #finish(): Partial<Outcome> {
    try {
      Object.assign(globalThis, { interruptible: () => this.#makeCalls() });
      INTERRUPTIBLE.runInThisContext({ timeout: this.trial.patience, displayErrors: false });
      return {};
    } catch (error) {
      const name = this.#current?.name;
      this.#stopClock();
      if (Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { unfinished: true };
      return { accident: `${name} threw ${String(error).slice(0, 100)}` };
    }
  }

  #makeCalls(): void {
    const { library } = this;
    const [schema, , reference] = this.#source;
    const options = this.#options();
    const call = this.#call.bind(this);
    const validator = call('compile', () => library.compile(schema, options));
    if (validator === undefined) return;
    this.#validator = validator;
    for (const text of this.trial.input.instances) {
      const context = { library, schema, options, validator, reference, call, instance: JSON.parse(text) };
      for (const method of this.trial.input.methods) METHODS[method](context);
    }
  }

  #options(): Options {
    const { retrieve, extended, ...options } = this.trial.input.settings;
    const { proposals, ui, hyperSchema } = this.library;
    const [, documents] = this.#source;
    return {
      ...options,
      ...(retrieve ? { retrieve: (uri: string) => documents[uri] } : { schemas: documents }),
      vocabularies: extended ? [proposals, ui, hyperSchema] : undefined,
      limits: this.trial.limits,
    };
  }

  #call<Result>(name: string, action: () => Result): Result | undefined {
    const { LimitError, SchemaError, ValidationError } = this.library;
    let result: Result | undefined;
    this.#current = { name, start: cpuTime() };
    try {
      result = action();
    } catch (error) {
      if (![LimitError, SchemaError, ValidationError].some((kind) => error instanceof kind)) throw error;
    }
    this.#stopClock();
    return result;
  }

  #stopClock(): void {
    if (this.#current === undefined) return;
    const { name, start } = this.#current;
    this.#times[name] = Math.max(this.#times[name] ?? 0, cpuTime() - start);
    this.#current = undefined;
  }

  /** What dropping the validator frees, which leaves out the schema and what the engine has compiled. */
  #weigh(): number {
    if (this.#validator === undefined) return 0;
    // Some garbage outlives one collection.
    memoryInUse();
    const before = memoryInUse();
    this.#validator = undefined;
    return before - memoryInUse();
  }
}
