import { Price } from '@schemarena/meter';
import { isStackOverflow } from '../wording/explain-abort.js';
import type { Run } from './run.js';

/** So many subschemas inside one another fit on any stack that is not nearly full already. */
export const SUBSCHEMAS_PER_STRETCH = 200;

/**
 * Goes on into the next stretch of a deep evaluation, so that `limits.depth` bounds it and not the call stack.
 * When the stack overflows, the outermost of these calls finishes the next stretch first, and then starts again
 * and finds its verdict in the memo.
 */
export function inNextStretch(run: Run, depth: number, judge: () => boolean): boolean {
  if (depth > run.maxDepth) throw run.tooDeep();
  run.budget.spend(Price.Application);
  const { scope, stretchEnd } = run;
  const stretch = (): boolean => {
    run.scope = scope;
    run.stretchEnd = Math.min(depth + SUBSCHEMAS_PER_STRETCH, run.maxDepth);
    const valid = judge();
    run.stretchEnd = stretchEnd;
    return valid;
  };

  const isOutermost = stretchEnd === SUBSCHEMAS_PER_STRETCH;
  for (const pending = [stretch]; ; ) {
    try {
      const valid = pending[pending.length - 1]();
      if (pending.length === 1) return valid;
      pending.pop();
    } catch (error) {
      const { interrupted } = run;
      run.interrupted = isOutermost ? undefined : stretch;
      if (!isOutermost || interrupted === undefined || !isStackOverflow(error)) throw error;
      run.budget.spend(Price.StackOverflow);
      run.memoise();
      run.loops.forget();
      pending.push(interrupted);
    }
  }
}
