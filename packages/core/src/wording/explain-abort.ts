import { PatternError } from '@schemarena/regex';
import { findCycle } from '../json/cycle.js';
import { exceeded, LimitError, type Limits } from '../limits/limits.js';
import { printable } from './show.js';

/** Turns whatever stopped the work on `input` into the error that names the cause. */
export function explainAbort(error: unknown, limits: Limits, subject: string, input: unknown): unknown {
  if (error instanceof PatternError) return exceeded('patternSize', limits, error.message);

  if (error instanceof RangeError && /maximum size|string length/.test(error.message))
    return new LimitError('steps', `The ${subject} is too large for the JavaScript engine: ${error.message}`);

  const overflowed = isStackOverflow(error);
  if (!overflowed && !(error instanceof LimitError && error.limit === 'depth')) return error;

  const cycle = findCycle(input);
  if (cycle !== undefined) {
    return new LimitError(
      'depth',
      `The ${subject} is circular, so it is not JSON: #${printable(cycle)} contains itself`,
    );
  }
  return overflowed
    ? new LimitError('depth', `The ${subject} is nested too deeply for the call stack`)
    : error;
}

export function isStackOverflow(error: unknown): boolean {
  // V8 and JavaScriptCore throw a RangeError, SpiderMonkey an InternalError, and V8's RegExp a SyntaxError.
  return (
    error instanceof Error &&
    ['RangeError', 'InternalError', 'SyntaxError'].includes(error.name) &&
    /call stack|too much recursion|stack overflow/i.test(error.message)
  );
}
