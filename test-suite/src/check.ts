/** One test, ready to run. */
export interface Check {
  readonly description: string;
  /** Says what is wrong, or returns `undefined` if the test passes. */
  run(): string | undefined;
}

/** A schema with instances, in the shape of the suite's files. */
export interface TestCase<Test> {
  readonly description: string;
  readonly schema: unknown;
  readonly tests: readonly Test[];
}
