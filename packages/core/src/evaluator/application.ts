import { handlerAt, operandAt, Slot } from '../compiler/arena.js';
import { SchemaNode } from '../compiler/nodes.js';
import type { KeywordError } from '../errors.js';
import { appendKey, type Key, keysInPointer } from '../json/pointer.js';
import { type JsonObject, typeBitOf } from '../json/type.js';
import type { Evaluation, Failure } from '../plugin/evaluation.js';
import type { Keyword } from '../plugin/keyword.js';
import type { Subschema } from '../plugin/subschema.js';
import { show } from '../wording/show.js';
import type { Collector } from './collector.js';
import { Evaluated } from './evaluated.js';
import type { Run, Visit } from './run.js';
import type { Scope } from './scope.js';

const STEPS_PER_APPLICATION = 8;
const STEPS_PER_KEYWORD = 2;

/** One subschema applied to one instance by walking its keyword nodes: the plain evaluator. */
export class Application implements Evaluation {
  valid = true;
  /** Whether the parent wants it to pass, as opposed to only asking. */
  isRequired = true;
  /** The arena offset of the current keyword node. */
  offset: number;
  /** Set for the applications that a collector follows. */
  instanceLocation = '';
  keywordLocation = '';

  /** Kept only where something reads it. */
  readonly #evaluated: Evaluated | undefined;
  #keywordFailed = false;
  /** The instance's keys, which several keywords ask for. */
  #keys: readonly string[] | undefined = undefined;
  readonly outerScope: Scope;
  #outerVisit: Visit | undefined = undefined;
  #spentBefore = 0;

  constructor(
    readonly run: Run,
    readonly collector: Collector | undefined,
    readonly parent: Application | undefined,
    /** What the parent's keyword holds: the node itself, or a reference to it. */
    readonly handle: Subschema,
    readonly node: SchemaNode,
    readonly instance: unknown,
    readonly key: Key | undefined,
    readonly depth: number,
    /** The parent tracks what is evaluated, and this applies in place. */
    readonly isTracked: boolean,
  ) {
    this.offset = node.start;
    this.#evaluated = isTracked || node.readsEvaluated ? new Evaluated() : undefined;
    this.outerScope = run.scope;
    if (collector !== undefined && parent !== undefined) this.#locateUnder(parent);
  }

  get keyword(): Keyword {
    return handlerAt(this.run.arena, this.offset).keyword;
  }

  /** The parent's keyword that holds this subschema, which is not the current one if that acts for a sibling. */
  get appliedBy(): string | undefined {
    const { parent, handle, node } = this;
    if (parent === undefined || !(handle instanceof SchemaNode)) return parent?.keyword.name;
    return keysInPointer(node.pointer.slice(parent.node.pointer.length))[0];
  }

  get exhaustive(): boolean {
    return this.#evaluated !== undefined || this.collector?.followsTests === true;
  }

  /** Whether it applies to the same instance as its parent does. */
  isInPlace(): this is { readonly parent: Application } {
    return (
      this.key === undefined && this.parent !== undefined && Object.is(this.instance, this.parent.instance)
    );
  }

  /** Evaluates the keywords. All else is in helpers, to keep this frame small on the stack. */
  walk(): boolean {
    if (!this.#enter()) return false;
    const { nodes, handlers, operands } = this.run.arena;
    const type = typeBitOf(this.instance);
    for (let offset = this.node.start; offset < this.node.end; offset += Slot.Size) {
      if ((nodes[offset + Slot.Types] & type) === 0) continue;
      this.offset = offset;
      const { evaluate } = handlers[nodes[offset + Slot.Handler]].keyword;
      if (!this.#leaveKeyword(evaluate?.(operands[nodes[offset + Slot.Operand]], this.instance, this))) break;
    }
    return this.#leave();
  }

  /** The verdict, if this application was made before. Brings back what it evaluated. */
  recall(): boolean | undefined {
    const outcome = this.collector
      ? undefined
      : this.run.memo?.recall(this.node, this.run.scope, this.instance);
    if (outcome === undefined || (outcome === true && this.isTracked)) return undefined;
    if (typeof outcome !== 'boolean') this.#handOver(outcome);
    return outcome !== false;
  }

  require(subschema: Subschema, instance: unknown, key?: Key): boolean {
    // Marked even if it fails, or it would be reported as unevaluated too.
    if (key !== undefined) this.#mark(key);
    const child = this.#apply(subschema, instance, key, true);
    return (typeof child === 'boolean' ? child : child.walk()) || this.#failKeyword();
  }

  test(subschema: Subschema, instance: unknown, key?: Key): boolean {
    const child = this.#apply(subschema, instance, key, false);
    const valid = typeof child === 'boolean' ? child : child.walk();
    if (valid && key !== undefined) this.#mark(key);
    return valid;
  }

  fail(describe: () => string | Failure): boolean {
    if (this.collector !== undefined) {
      const failure = describe();
      this.collector.failure(this, typeof failure === 'object' ? failure : { message: failure });
    }
    return this.#failKeyword();
  }

  failUnion(branches: readonly Subschema[]): boolean {
    this.collector?.unionFailure(this, branches);
    return this.#failKeyword();
  }

  /** Keeps the members and items of a failed schema from being reported as unevaluated. */
  excuseUnevaluated(): void {
    if (this.#evaluated !== undefined) this.#evaluated.mayBeAnything = true;
  }

  explain(subschema: Subschema, instance: unknown): KeywordError | undefined {
    return this.collector?.explain?.(this, subschema, instance);
  }

  isEvaluated(key: Key): boolean {
    return this.#evaluated?.has(key) === true;
  }

  isListed(name: string): boolean {
    this.spend(4);
    if (this.run.demandsOf(this.node).shape?.members.get(name) !== undefined) return true;
    return this.isInPlace() && this.parent.isListed(name);
  }

  keysOf(object: JsonObject): readonly string[] {
    if (object !== this.instance) return this.run.keysOf(object);
    this.#keys ??= this.run.keysOf(object);
    this.spend(this.#keys.length);
    return this.#keys;
  }

  spend(steps: number): void {
    this.run.spend(steps);
  }

  /** The verdict on a subschema if it can be had without walking, or else the application to walk. */
  #apply(
    handle: Subschema,
    instance: unknown,
    key: Key | undefined,
    isRequired: boolean,
  ): boolean | Application {
    const { run, depth } = this;
    const node = run.resolve(handle);
    const isTracked =
      this.#evaluated !== undefined && key === undefined && Object.is(instance, this.instance);
    let collector = isRequired || this.collector?.followsTests ? this.collector : undefined;
    run.spend(1);

    // What a passing schema requires passes too, so it needs no verdict first.
    if (collector?.verdict !== undefined && !(collector.verdict && isRequired)) {
      const valid = run.verdict(node, instance, depth);
      if (valid !== collector.verdict) {
        if (!valid || !isTracked) return valid;
        collector = undefined;
      }
    } else if (collector === undefined && !isTracked && !run.strategy.plain) {
      return run.verdict(node, instance, depth);
    }

    const child = new Application(run, collector, this, handle, node, instance, key, depth + 1, isTracked);
    child.isRequired = isRequired;
    return collector?.postpone?.(child) ? false : (child.recall() ?? child);
  }

  #locateUnder(parent: Application): void {
    const { key, node } = this;
    this.instanceLocation =
      key === undefined ? parent.instanceLocation : appendKey(parent.instanceLocation, key);
    this.keywordLocation =
      this.handle instanceof SchemaNode
        ? parent.keywordLocation + node.pointer.slice(parent.node.pointer.length)
        : appendKey(parent.keywordLocation, parent.keyword.name);
  }

  #enter(): boolean {
    const { run, node, collector } = this;
    if (this.depth > run.maxDepth) throw run.tooDeep();
    this.#spentBefore = run.spent;
    run.spend(STEPS_PER_APPLICATION + (STEPS_PER_KEYWORD * (node.end - node.start)) / Slot.Size);
    if (collector !== undefined && !collector.enter(this)) return false;
    if (node.extendsScope) run.scope = run.scope.enter(node.resource, run);
    if (node.isOnLoop) this.#outerVisit = run.enterLoop(node, this.instance);
    if (node.schema === false) this.fail(() => 'is not allowed');
    return true;
  }

  /** Returns whether to go on to the next keyword. */
  #leaveKeyword(returned: boolean | undefined): boolean {
    if (!returned && !this.#keywordFailed) this.#failByMessage();
    this.collector?.leaveKeyword?.(this);
    this.#keywordFailed = false;

    return this.valid || this.collector?.isFull === false;
  }

  #leave(): boolean {
    const { run, node, valid, collector } = this;
    if (node.isOnLoop) run.leaveLoop(node, this.#outerVisit);
    run.scope = this.outerScope;
    collector?.leave?.(this);

    if (run.memo !== undefined && collector === undefined) {
      const outcome = valid && (this.#evaluated ?? true);
      run.memo.remember(node, run.scope, this.instance, outcome, run.spent - this.#spentBefore);
    }
    // When errors are collected, the keys of a failed requirement are handed over so as not to be blamed twice.
    if (valid || (this.isRequired && collector?.followsTests === false)) this.#handOver(this.#evaluated);
    return valid;
  }

  #handOver(evaluated: Evaluated | undefined): void {
    if (this.isTracked) (this.parent as Application).#evaluated?.addAll(evaluated as Evaluated, this.run);
  }

  #mark(key: Key): void {
    if (this.#evaluated !== undefined && this.keyword.countsAsEvaluated !== false) this.#evaluated.add(key);
  }

  /** Returns whether more failures are wanted. */
  #failKeyword(): boolean {
    this.valid = false;
    this.#keywordFailed = true;
    return this.collector?.isFull === false;
  }

  #failByMessage(): void {
    const { keyword, run, offset, instance } = this;
    this.fail(
      () =>
        keyword.message?.(operandAt(run.arena, offset), instance, run) ??
        `must satisfy ${show(keyword.name)}`,
    );
  }
}
