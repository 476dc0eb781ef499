import type { Application } from '../evaluator/application.js';
import type { Collector } from '../evaluator/collector.js';
import { appendKey, type Key } from '../json/pointer.js';
import { isObject, type JsonObject, typeBitOf } from '../json/type.js';
import { exceeded } from '../limits/limits.js';
import { charactersIn } from '../limits/measure.js';
import type { Failure } from '../plugin/evaluation.js';
import type { Subschema } from '../plugin/subschema.js';
import { siblingHiderIn } from '../registry/resource.js';
import { encodeFragment } from '../registry/uri.js';
import { plural } from '../wording/show.js';
import { describeForbidden } from './forbidden.js';

/** A place in the instance, and a place in the schema that was applied to it. */
export interface Locations {
  /** JSON Pointer to the value. */
  instanceLocation: string;
  /** JSON Pointer into the schema, along the path that evaluation took through references. */
  keywordLocation: string;
  /** The same place as a URI, in the schema resource where it is written. */
  absoluteKeywordLocation: string;
}

export interface SchemaResult extends Locations {
  valid: boolean;
  /** The member or item that it was applied to, if not the parent's own instance. */
  readonly key: Key | undefined;
  /** Only a `false` schema has an error of its own. */
  error?: string;
  readonly keywords: KeywordResult[];
}

export interface KeywordResult extends Locations {
  readonly keyword: string;
  valid: boolean;
  /** Its own failures. A keyword that fails only through its subschemas has none. */
  readonly errors: string[];
  annotation?: unknown;
  readonly subschemas: SchemaResult[];
}

/** The size of a result besides its locations, so that the limit on size bounds memory too. */
const RESULT_OVERHEAD = 120;

/** An annotation is shared and takes no memory. A long one counts, since the caller may turn the answer into text. */
const FREE_ANNOTATION = 1_000;

/** Records evaluation as a tree, from which annotations and every output format are made. */
export class Tracer implements Collector {
  readonly followsTests = true;
  readonly isFull = false;
  root: SchemaResult | undefined;
  readonly #open: SchemaResult[] = [];
  /** How many open results are for a value that is not in the instance, such as a member's name. */
  #derived = 0;
  #size = 0;

  /** Keeps only the subschemas with this verdict, or all if `undefined`. */
  constructor(readonly verdict: boolean | undefined) {}

  enter(application: Application): boolean {
    const { instanceLocation, keywordLocation, node, key } = application;
    const absoluteKeywordLocation = node.uri;
    const result = {
      valid: true,
      key,
      instanceLocation,
      keywordLocation,
      absoluteKeywordLocation,
      keywords: [],
    };
    this.#open.push(this.#counted(result, application));
    if (isDerived(application)) this.#derived++;
    return true;
  }

  failure(application: Application, { message, keyword }: Failure): void {
    if (application.node.schema === false) {
      this.#current().error = describeForbidden(application).message;
      return;
    }
    const result = this.#resultOf(keyword ?? application.keyword.name, application);
    result.valid = false;
    result.errors.push(message);
    this.#size += message.length;
  }

  unionFailure(application: Application, branches: readonly Subschema[]): void {
    this.failure(application, { message: `matches none of ${plural(branches.length, 'alternative')}` });
  }

  leaveKeyword(application: Application): void {
    // Failures have marked their own results, which may be those of siblings that the keyword acts for.
    this.#resultOf(application.keyword.name, application);
  }

  leave(application: Application): void {
    const result = this.#current();
    const { parent, node, valid } = application;
    result.valid = valid;
    if (this.#derived === 0 && this.verdict !== false && isObject(node.schema))
      this.#annotate(node.schema, application);
    if (isDerived(application)) this.#derived--;
    if (this.verdict !== undefined) this.#prune(result);
    this.#open.pop();

    if (parent === undefined) this.root = result;
    else if (this.verdict === true && result.keywords.length === 0 && result.key === undefined)
      this.#size -= sizeOf(result);
    else {
      const holder = this.#resultOf(application.appliedBy as string, parent);
      holder.subschemas.push(result);
      if (!valid && application.isRequired) holder.valid = false;
    }
  }

  /** Keywords that only annotate have no node in the arena, so annotations are read from the schema itself. */
  #annotate(schema: JsonObject, application: Application): void {
    const { node, instance } = application;
    const { dialect } = node.resource;
    if (siblingHiderIn(schema, dialect)) return;
    const results = new Map(this.#current().keywords.map((result) => [result.keyword, result]));

    for (const name of application.keysOf(schema)) {
      const entry = dialect.keywords.get(name);
      let annotation = schema[name];
      if (entry !== undefined) {
        const { keyword, types } = entry;
        const result = results.get(name);
        if (
          !keyword.behaviours.includes('annotation') ||
          !(types & typeBitOf(instance)) ||
          result?.valid === false
        )
          continue;
        if (keyword.annotation !== undefined) {
          const keys =
            result?.subschemas.flatMap(({ valid, key }) => (valid && key !== undefined ? [key] : [])) ?? [];
          annotation = keyword.annotation({ value: annotation, schema, instance, keys: [...new Set(keys)] });
        }
      }
      if (annotation === undefined) continue;
      this.#size += Math.max(0, charactersIn(annotation) - FREE_ANNOTATION);
      (results.get(name) ?? this.#add(name, application)).annotation = annotation;
    }
  }

  /** Drops what explains no failure, or holds no annotation, so that a large instance stays within the limit. */
  #prune(result: SchemaResult): void {
    const keep = <Result extends Locations>(
      results: Result[],
      isWanted: (result: Result) => boolean,
    ): void => {
      let kept = 0;
      for (const candidate of results) {
        if (isWanted(candidate)) results[kept++] = candidate;
        else this.#size -= sizeOf(candidate);
      }
      results.length = kept;
    };
    if (this.verdict)
      for (const { subschemas } of result.keywords) keep(subschemas, (child) => child.keywords.length > 0);
    keep(result.keywords, ({ valid, annotation, subschemas }) =>
      this.verdict ? annotation !== undefined || subschemas.length > 0 : !valid,
    );
  }

  #current(): SchemaResult {
    return this.#open[this.#open.length - 1];
  }

  #resultOf(keyword: string, application: Application): KeywordResult {
    return (
      this.#current().keywords.findLast((result) => result.keyword === keyword) ??
      this.#add(keyword, application)
    );
  }

  #add(keyword: string, application: Application): KeywordResult {
    const { instanceLocation, keywordLocation, absoluteKeywordLocation, keywords } = this.#current();
    const step = appendKey('', keyword);
    const result: KeywordResult = {
      keyword,
      valid: true,
      instanceLocation,
      keywordLocation: keywordLocation + step,
      absoluteKeywordLocation: absoluteKeywordLocation + encodeFragment(step),
      errors: [],
      subschemas: [],
    };
    keywords.push(this.#counted(result, application));
    return result;
  }

  #counted<Result extends Locations>(result: Result, { run }: Application): Result {
    run.spend(20 + (result.absoluteKeywordLocation.length >> 3));
    this.#size += sizeOf(result);
    if (this.#size > run.limits.outputSize)
      throw exceeded('outputSize', run.limits, 'The complete answer is too large');
    return result;
  }
}

function sizeOf({ instanceLocation, keywordLocation, absoluteKeywordLocation }: Locations): number {
  return RESULT_OVERHEAD + instanceLocation.length + keywordLocation.length + absoluteKeywordLocation.length;
}

function isDerived(application: Application): boolean {
  return application.parent !== undefined && application.key === undefined && !application.isInPlace();
}
