import { Bytes, metered, Price } from '@schemarena/meter';
import { staticTarget } from '../compiler/nodes.js';
import { Type } from '../json/type.js';
import type { Budget } from '../limits/budget.js';
import { type Items, NONE } from '../outline/children.js';
import type { Conditional, Outline, Union } from '../outline/outline.js';
import type { Subschema } from '../plugin/subschema.js';
import { type Branches, type Check, checkOf, Edge, Fused, Kind, type Operands, UNBOUNDED } from './fused.js';
import { Shape } from './shape.js';

/** What a fusion takes from the optimiser. */
export interface Linker {
  edgeTo(subschema: Subschema, budget: Budget): Edge;
  /** The same, with masks that are known before the edge is followed. */
  edgeToBranch(subschema: Subschema, budget: Budget): Edge;
}

/** Arranges an outline for the evaluator, as one fused node. */
export class Fusion {
  readonly node = new Fused();
  bytes: number = Bytes.FusedNode;
  readonly #checks: Check[] = [];

  constructor(
    outline: Outline,
    readonly linker: Linker,
    readonly budget: Budget,
  ) {
    const { node } = this;
    budget.spend(Price.FusedNode);
    node.allowed = outline.allowed;
    node.busy = outline.busy | outline.undecided;
    node.cost = Price.Visit;
    node.unchecked = Type.Any;

    this.#arrangeScalars(outline);
    node.minItems = outline.minItems;
    node.maxItems = Math.min(outline.maxItems, UNBOUNDED);
    if (outline.items) this.#arrangeItems(outline.items);
    this.#arrangeMembers(outline);

    for (const { types, subject } of metered(outline.opaque, budget)) this.#add(Kind.Keyword, types, subject);
    for (const union of metered(outline.unions, budget)) this.#addUnion(union);
    for (const { types, subject } of metered(outline.negations, budget))
      this.#add(Kind.Fails, types, linker.edgeToBranch(subject, budget));
    for (const { types, subject } of metered(outline.apart, budget)) {
      if (staticTarget(subject) === undefined) this.#add(Kind.Dynamic, types, subject);
      else this.#add(Kind.Passes, types, linker.edgeTo(subject, budget));
    }
    if (outline.conditionals.length > 0) this.#addConditionals(outline.conditionals);
    // Sheds the spare capacity of an array that grew.
    node.checks = this.#checks.length === 0 ? NONE : this.#checks.slice();

    const [first, second] = node.checks;
    if (
      first?.kind === Kind.Union &&
      second === undefined &&
      (outline.busy & outline.allowed) === Type.None
    ) {
      const { edges, indexes } = first.operand.branches;
      if (indexes.length === 1) node.soleBranch = edges[indexes[0]];
    }
  }

  #add<K extends Kind>(kind: K, types: Type, operand: Operands[K]): void {
    if ((types & this.node.allowed) === Type.None) return;
    this.budget.spend(Price.Edge);
    this.#checks.push(checkOf(kind, types, operand));
    this.node.cost += Price.Visit;
    this.node.unchecked &= ~types;
    this.bytes += Bytes.Check;
  }

  #arrangeScalars({ constants, range, minLength, maxLength, stringTests }: Outline): void {
    const { node, budget } = this;
    node.range = range;
    node.minLength = minLength;
    node.maxLength = Math.min(maxLength, UNBOUNDED);
    for (const list of metered(constants, budget)) {
      node.constants ??= list;
      this.#add(Kind.Constants, list === node.constants ? Type.Container : Type.Any, list);
    }
    for (const test of metered(stringTests, budget)) {
      node.stringTest ??= test;
      if (test !== node.stringTest) this.#add(Kind.StringTest, Type.String, test);
    }
    if (node.constants) node.cost += Price.Element;
  }

  #arrangeItems(items: Items): void {
    const { node } = this;
    const length = items.tupleLength;
    this.budget.spend(Price.Edge * length);
    if (length > 0) node.firstItems = Array.from({ length }, (_, index) => new Edge(items, index));
    if (items.hasLaterItems) node.laterItems = new Edge(items, length);
    this.bytes += Bytes.Edge * (length + 2);
  }

  #arrangeMembers({ members }: Outline): void {
    if (members === undefined) return;
    const { node, linker, budget } = this;
    const shape = new Shape(members, (subschema) => linker.edgeTo(subschema, budget), budget);
    const { length } = shape.members.all;
    node.shape = shape;
    if (shape.hasFewNames) node.cost += Price.Lookup * length;
    this.bytes += Bytes.Table + (Bytes.Edge + Bytes.Entry) * length;
    for (const { edges } of metered(shape.open, budget))
      this.bytes += Bytes.Check + 2 * Bytes.Slot * edges.length;
  }

  #addUnion({ branches, exactlyOne, undecided }: Union): void {
    if (undecided === Type.None) return;
    this.#add(Kind.Union, undecided, { branches: this.#branches(branches, undecided), exactlyOne });
  }

  /** The conditionals of a node go together, since a long list usually switches on one member. */
  #addConditionals(conditionals: readonly Conditional[]): void {
    const { linker, budget } = this;
    const twoWay = metered(conditionals, budget, Price.Edge).filter(({ alternative }) => alternative);
    const oneWay = conditionals.filter(({ consequent, alternative }) => consequent && !alternative);
    for (const group of [twoWay, oneWay]) {
      if (group.length === 0) continue;
      const subschemas = group.map(({ condition }) => condition);
      const conditions = this.#branches(subschemas, group === oneWay ? Type.Any : undefined);
      const outcomes = group.map(({ consequent, alternative }) => ({
        consequent: consequent && linker.edgeTo(consequent, budget),
        alternative: alternative && linker.edgeTo(alternative, budget),
      }));
      this.bytes += Bytes.Entry * group.length;
      this.#add(Kind.Conditionals, Type.Any, { conditions, outcomes, mayNarrow: group === oneWay });
    }
  }

  /** Given `types`, it leaves out the branches that allow none of them. */
  #branches(subschemas: readonly Subschema[], types: Type | undefined): Branches {
    const { linker, budget } = this;
    const edges = metered(subschemas, budget, Price.Member).map((branch) =>
      linker.edgeToBranch(branch, budget),
    );
    const indexes = [...edges.keys()].filter((index) => types === undefined || edges[index].allowed & types);
    this.bytes += Bytes.Check + 3 * Bytes.Slot * edges.length;
    return { subschemas, edges, indexes: indexes.slice(), dispatch: undefined };
  }
}

/** A node that has nothing but checks, for values of the types that are `allowed`. */
export function guard(checks: readonly Check[], allowed: Type = Type.Any): Fused {
  const node = new Fused();
  node.allowed = allowed;
  node.busy = Type.Any;
  node.cost = Price.Visit * (1 + checks.length);
  node.checks = checks;
  return node;
}
