import type { SchemaNode } from '../compiler/nodes.js';
import { passes } from '../evaluator/verdict.js';
import { type JsonObject, Type } from '../json/type.js';
import type { Keyword } from '../plugin/keyword.js';
import type { Subschema } from '../plugin/subschema.js';
import type { Check, Edge } from './fused.js';
import { type Coverage, coversAll } from './unevaluated.js';

type Test = Check['passes'];

/** A keyword whose facts are not its whole meaning speaks for itself. */
export function byKeyword({ evaluate }: Keyword, operand: unknown): Test {
  return (value, _type, run, depth) => {
    run.depth = depth;
    return (evaluate as NonNullable<typeof evaluate>)(operand, value, run);
  };
}

export function byEdge(edge: Edge): Test {
  return (value, _type, run, depth) => passes(edge, value, run, depth);
}

export function byDynamicTarget(reference: Subschema): Test {
  return (value, _type, run, depth) =>
    passes(run.optimiser.edgeTo(run.resolve(reference)), value, run, depth);
}

export function withinScope({ resource }: SchemaNode, test: Test): Test {
  return (value, type, run, depth) => {
    const outer = run.scope;
    run.scope = outer.enter(resource, run);
    const valid = test(value, type, run, depth);
    run.scope = outer;
    return valid;
  };
}

/**
 * Leaves a node to the plain evaluator, which checks for loops and tracks what is evaluated. With a coverage,
 * only objects that have a member outside it need that: the others leave nothing unevaluated.
 */
export function byWalking(node: SchemaNode, coverage?: Coverage, otherwise?: Test): Test {
  return (value, type, run, depth) => {
    if (coverage && otherwise && (type !== Type.Object || coversAll(coverage, value as JsonObject, run))) {
      return otherwise(value, type, run, depth);
    }
    const application = run.begin(node, value, depth);
    return application.recall() ?? application.walk();
  };
}
