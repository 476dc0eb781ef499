import { SchemaNode } from '../compiler/nodes.js';
import type { KeywordError } from '../errors.js';
import { Application } from '../evaluator/application.js';
import type { Collector } from '../evaluator/collector.js';
import { SUBSCHEMAS_PER_STRETCH } from '../evaluator/stretch.js';
import { appendKey } from '../json/pointer.js';
import { exceeded } from '../limits/limits.js';
import type { Failure } from '../plugin/evaluation.js';
import type { Subschema } from '../plugin/subschema.js';

import { encodeFragment } from '../registry/uri.js';
import { describeForbidden } from './forbidden.js';
import { reportUnion } from './unions.js';

const MOST_POSTPONED = 1_000;

/** Collects the errors that a person can act on. It follows only what is required and fails. */
export class ErrorCollector implements Collector {
  readonly verdict = false;
  readonly followsTests = false;
  readonly errors: KeywordError[] = [];
  isFull = false;
  /** Where each referenced schema last failed. */
  #reported: Map<SchemaNode, Application> | undefined;
  /** The messages at each place in the instance, before any rewording. */
  readonly #messages = new Map<string, string[]>();
  #size = 0;
  readonly #postponed: Application[] = [];
  #stretchEnd = 0;

  constructor(
    readonly capacity: number,
    readonly reword: ((error: KeywordError) => string | undefined) | undefined,
    /** It explains a branch for another error, so it goes into no branches itself. */
    readonly isNested = false,
  ) {}

  /** Walks a failing application that this collector follows. */
  collect(first: Application): void {
    const { run } = first;
    for (let next: Application | undefined = first; next && !this.isFull; next = this.#postponed.shift()) {
      this.#stretchEnd = next.depth + SUBSCHEMAS_PER_STRETCH;
      run.scope = next.outerScope;
      next.walk();
    }
    run.scope = first.outerScope;
  }

  /** Keeps the stack short. A member or item hands its parent nothing but the verdict, which is known by now. */
  postpone(application: Application): boolean {
    const { depth, key } = application;
    if (depth < this.#stretchEnd || key === undefined || this.#postponed.length >= MOST_POSTPONED)
      return false;
    this.#postponed.push(application);
    return true;
  }

  enter(application: Application): boolean {
    const { handle, node, instance, instanceLocation, isTracked, run } = application;
    if (handle instanceof SchemaNode || isTracked || node.isOnLoop || run.arena.dynamicAnchors.size > 0)
      return true;
    this.#reported ??= new Map();
    const earlier = this.#reported.get(node);
    this.#reported.set(node, application);
    return (
      earlier === undefined || earlier.instance !== instance || earlier.instanceLocation !== instanceLocation
    );
  }

  failure(application: Application, failure: Failure): void {
    if (this.isFull) return;
    const error = application.node.schema === false ? forbidden(application) : failed(application, failure);
    this.add(error, application);
  }

  add(error: KeywordError, { run }: Application): void {
    const { instanceLocation, keywordLocation, absoluteKeywordLocation, message } = error;
    const size =
      instanceLocation.length + keywordLocation.length + absoluteKeywordLocation.length + message.length;
    run.spend(30 + (size >> 4));
    this.#size += size;
    if (this.#size > run.limits.outputSize)
      throw exceeded('outputSize', run.limits, 'The errors are too large');

    // Overlapping subschemas often make the same demand. Shortened messages may only look the same.
    const earlier = this.#messages.get(instanceLocation);
    run.spend(earlier?.length ?? 0);
    if (earlier?.includes(message) && !message.includes('…')) return;
    if (earlier === undefined) this.#messages.set(instanceLocation, [message]);
    else earlier.push(message);

    error.message = this.reword?.(error) ?? message;
    this.isFull = this.errors.push(error) >= this.capacity;
  }

  unionFailure(application: Application, branches: readonly Subschema[]): void {
    reportUnion(application, branches, this);
  }

  explain(parent: Application, subschema: Subschema, instance: unknown): KeywordError | undefined {
    return this.firstError(parent, subschema, instance, '', this.isNested);
  }

  /** The first error of a subschema, on an instance that is taken to be at `location`. It is not recorded. */
  firstError(
    parent: Application,
    subschema: Subschema,
    instance: unknown,
    location: string,
    isNested: boolean,
  ): KeywordError | undefined {
    const { run, depth } = parent;
    const collector = new ErrorCollector(1, undefined, isNested);
    const node = run.resolve(subschema);
    const application = new Application(
      run,
      collector,
      parent,
      subschema,
      node,
      instance,
      undefined,
      depth + 1,
      false,
    );
    application.instanceLocation = location;
    collector.collect(application);
    return collector.errors[0];
  }
}

function failed(application: Application, failure: Failure): KeywordError {
  const { instanceLocation, keywordLocation, node } = application;
  const { message, params = {}, key, keyword = application.keyword.name } = failure;
  const step = appendKey('', keyword);
  return {
    instanceLocation: key === undefined ? instanceLocation : appendKey(instanceLocation, key),
    keywordLocation: keywordLocation + step,
    absoluteKeywordLocation: node.uri + encodeFragment(step),
    keyword,
    params,
    message,
  };
}

/** A `false` schema has no keyword, so its error goes under the one that applied it. */
function forbidden(application: Application): KeywordError {
  const { instanceLocation, keywordLocation, node, appliedBy: keyword = 'false' } = application;
  const { message, params = {} } = describeForbidden(application);

  return {
    instanceLocation,
    keywordLocation,
    absoluteKeywordLocation: node.uri,
    keyword,
    params,
    message,
  };
}
