import { handlerAt, operandAt, Slot } from '../compiler/arena.js';
import { type SchemaNode, staticTarget } from '../compiler/nodes.js';
import { maskOf, Type, typeBitOf } from '../json/type.js';
import { isSimple } from '../json/value-set.js';
import type { Meter } from '../limits/budget.js';
import type { Bounds, Facts } from '../plugin/facts.js';
import type { Subschema } from '../plugin/subschema.js';
import { byDynamicTarget, byEdge, byKeyword, byWalking, withinScope } from './checks.js';
import { addConditionals, addNegation } from './conditionals.js';
import { Edge, Fused, NONE, UNBOUNDED } from './fused.js';
import type { Optimiser } from './optimiser.js';
import { declare, type MemberRules, Shape } from './shape.js';
import { coverageOf } from './unevaluated.js';
import { addUnion } from './unions.js';

/** Beyond this many fusions under way, a branch is left for later. It keeps the stack short. */
const DEEPEST_NESTING = 12;

/**
 * Builds one fused node. Merging is sound because a conjunction may be checked in any order, and a subschema
 * that occurs in it twice need only be checked once.
 */
export class Fusion {
  readonly node = new Fused();
  readonly #included = new Set<Subschema>();
  readonly #itemRules: Facts[] = [];
  readonly #memberRules: MemberRules[] = [];
  readonly #requiredNames = new Set<string>();
  #objectSize: Bounds | undefined;
  readonly #conditionals: NonNullable<Facts['conditional']>[] = [];
  readonly #mayMerge: boolean;

  constructor(
    readonly optimiser: Optimiser,
    readonly meter: Meter,
    readonly nesting: number,
  ) {
    this.#mayMerge = optimiser.mergeAllowance > 0;
  }

  fuse(parts: readonly Subschema[]): Fused {
    const [first] = parts;
    for (const part of parts) this.#included.add(part);
    // The set grows as `all` facts are met, so a long chain takes no stack.
    for (const part of this.#included) {
      const target = staticTarget(part);
      const isAlone = part === first && parts.length === 1;
      if (target === undefined) this.node.addCheck(Type.Any, byDynamicTarget(part));
      else if (isAlone) this.#fuseGuarded(target);
      else if (this.#mayMerge && !this.#needsGuard(target)) this.#merge(target);
      else this.node.addCheck(Type.Any, byEdge(this.optimiser.edgeTo(target)));
    }
    return this.#finish();
  }

  /** A branch's fused node, for what it tells about this one, if that can be had now. */
  peek(edge: Edge): Fused | undefined {
    return this.nesting < DEEPEST_NESTING
      ? this.optimiser.follow(edge, this.meter, this.nesting + 1)
      : edge.node;
  }

  /** Whether something must happen on entering the node, so that it cannot dissolve into another. */
  #needsGuard(node: SchemaNode): boolean {
    return node.isOnLoop || node.extendsScope || (node.readsEvaluated && !coverageOf(node, this)?.isExact);
  }

  #fuseGuarded(node: SchemaNode): void {
    if (!this.#needsGuard(node)) {
      this.#merge(node);
      return;
    }
    const coverage = node.readsEvaluated ? coverageOf(node, this) : undefined;
    if (node.isOnLoop || (node.readsEvaluated && coverage === undefined)) {
      this.node.addCheck(Type.Any, byWalking(node));
      return;
    }

    const body = new Fusion(this.optimiser, this.meter, this.nesting + 1);
    body.#merge(node);
    const edge = new Edge([]);
    edge.node = this.node.body = body.fuse([]);
    const check = node.extendsScope ? withinScope(node, byEdge(edge)) : byEdge(edge);
    this.node.allowed = edge.node.allowed;
    this.node.addCheck(Type.Any, coverage?.isExact === false ? byWalking(node, coverage, check) : check);
  }

  #merge(schemaNode: SchemaNode): void {
    const { arena } = this.optimiser;
    const { node } = this;
    if (schemaNode.schema === false) node.allowed = Type.None;
    const rules: MemberRules = { byName: NONE, byPattern: NONE, others: undefined };

    for (let offset = schemaNode.start; offset < schemaNode.end; offset += Slot.Size) {
      const { keyword, types } = handlerAt(arena, offset);
      const operand = operandAt(arena, offset);
      const facts = keyword.facts?.(operand);
      this.optimiser.mergeAllowance -= 1;
      // A reader of what was evaluated has no meaning of its own here: its node's coverage stands in for it.
      if (keyword.readsEvaluated) continue;
      const unsettled = facts === undefined ? types : this.#absorb(facts, types, rules);
      if (unsettled !== Type.None) node.addCheck(unsettled, byKeyword(keyword, operand));
    }

    this.#addMemberRules(rules);
    const coverage = schemaNode.readsEvaluated ? coverageOf(schemaNode, this) : undefined;
    if (coverage?.isExact) this.#addMemberRules(coverage.rules);
  }

  /** Takes in a keyword's facts, and returns the types for which it must still be evaluated. */
  #absorb(facts: Facts, types: Type, rules: MemberRules): Type {
    const { node, optimiser } = this;
    let unsettled = facts.complete ? Type.None : types;

    if (facts.types) node.allowed &= maskOf(facts.types) | ~types;
    if (facts.values) unsettled |= types === Type.Any ? this.#restrictValues(facts.values) : types;
    if (facts.pattern && types & Type.String) {
      if (node.pattern === undefined) node.pattern = facts.pattern;
      else unsettled |= Type.String;
      node.busy |= Type.String;
    }
    if (facts.size) this.#restrictSize(facts.size, types);
    if (facts.range) {
      if ((types & Type.Number) === Type.Number) this.#restrictRange(facts.range);
      else unsettled |= types & Type.Number;
    }

    if (types & Type.Object) {
      for (const name of facts.requiredNames ?? []) this.#requiredNames.add(name);
      optimiser.mergeAllowance -= facts.requiredNames?.length ?? 0;
      // What a keyword with incomplete facts declares still keeps its names from being "undeclared".
      declare(facts, rules);
      if (facts.undeclaredNames) {
        if (rules.others === undefined) rules.others = facts.undeclaredNames;
        else unsettled |= Type.Object;
      }
    }
    if (types & Type.Array && (facts.byIndex || facts.fromIndex)) this.#itemRules.push(facts);

    optimiser.mergeAllowance -= facts.all?.length ?? 0;
    for (const subschema of facts.all ?? []) {
      if (types === Type.Any) this.#included.add(staticTarget(subschema) ?? subschema);
      else node.addCheck(types, byEdge(optimiser.edgeTo(subschema)));
    }
    if (facts.any) addUnion(this, facts.any, types, false);
    if (facts.one) addUnion(this, facts.one, types, true);
    if (facts.never) addNegation(this, facts.never, types);
    if (facts.conditional) {
      if (types === Type.Any) this.#conditionals.push(facts.conditional);
      else unsettled |= types;
    }
    return unsettled;
  }

  /** Returns the types that a set of scalars cannot settle. */
  #restrictValues(values: readonly unknown[]): Type {
    const { node } = this;
    let present = Type.None;
    let unsettled = Type.None;
    for (const value of values) {
      present |= typeBitOf(value);
      if (!isSimple(value)) unsettled |= typeBitOf(value);
    }
    this.optimiser.mergeAllowance -= values.length;
    node.allowed &= present;
    if (unsettled & Type.String) return Type.Any;

    const earlier = node.values;
    node.values = new Set(values.filter((value) => isSimple(value) && earlier?.has(value) !== false));
    node.busy |= ~Type.Container & ~Type.Null & Type.Any;
    return unsettled;
  }

  #restrictRange({ min = -Infinity, max = Infinity }: Bounds): void {
    const { node } = this;
    node.range = { min: Math.max(min, node.range?.min ?? min), max: Math.min(max, node.range?.max ?? max) };
    node.busy |= Type.Number | Type.Infinite;
  }

  #restrictSize({ min = 0, max = Infinity }: Bounds, types: Type): void {
    const { node } = this;
    node.busy |= types & (Type.String | Type.Container);
    if (types & Type.String) {
      node.minLength = Math.max(node.minLength, min);
      node.maxLength = Math.min(node.maxLength, max);
    }
    if (types & Type.Array) {
      node.minItems = Math.max(node.minItems, min);
      node.maxItems = Math.min(node.maxItems, max);
    }
    if (types & Type.Object) {
      const { min: earlierMin = 0, max: earlierMax = UNBOUNDED } = this.#objectSize ?? {};
      this.#objectSize = { min: Math.max(earlierMin, min), max: Math.min(earlierMax, max) };
    }
  }

  #addMemberRules({ byName, byPattern, others }: MemberRules): void {
    const rest = others?.schema === true ? undefined : others;
    if (byName.length === 0 && byPattern.length === 0 && rest === undefined) return;
    this.optimiser.mergeAllowance -= byPattern.length;
    this.#memberRules.push({ byName, byPattern, others: rest });
  }

  #finish(): Fused {
    const { node } = this;
    if (this.#memberRules.length > 0 || this.#requiredNames.size > 0 || this.#objectSize !== undefined) {
      node.shape = new Shape(this.#memberRules, this.#requiredNames, this.#objectSize ?? {}, this.optimiser);
      node.busy |= Type.Object;
    }
    if (this.#itemRules.length > 0) this.#arrangeItems();
    if (this.#conditionals.length > 0) addConditionals(this, this.#conditionals);
    // Sheds the spare capacity of an array that grew.
    node.checks = node.checks.length === 0 ? NONE : [...node.checks];
    return node;
  }

  #arrangeItems(): void {
    const { node, optimiser } = this;
    const rules = this.#itemRules;
    const edgeAt = (index: number): Edge =>
      optimiser.edgeToAll(
        rules.flatMap(({ byIndex = [], fromIndex }) => [
          ...byIndex.slice(index, index + 1),
          ...(fromIndex && index >= fromIndex[0] ? [fromIndex[1]] : []),
        ]),
      );
    const length = rules.reduce(
      (most, rule) => Math.max(most, rule.byIndex?.length ?? 0, rule.fromIndex?.[0] ?? 0),
      0,
    );
    this.meter.spend(10 * (length + 1) * rules.length);
    optimiser.mergeAllowance -= length * rules.length;
    if (length > 0) node.firstItems = Array.from({ length }, (_, index) => edgeAt(index));
    if (rules.some(({ fromIndex }) => fromIndex)) node.laterItems = edgeAt(length);
    node.busy |= Type.Array;
  }
}
