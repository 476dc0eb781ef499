export { runSuite, type SuiteOptions, type TestResult } from './run.js';
