import type { Run } from '../evaluator/run.js';
import { type JsonObject, Type } from '../json/type.js';
import { isSimple } from '../json/value-set.js';
import type { Edge, Fused } from './fused.js';

const NODES_SAMPLED = 4;
const NAMES_SAMPLED = 24;
const DEEPEST_UNION = 4;

/** Narrows a list of choices to those that an object could pass, by the value of one member: its tag. */
export class Dispatch<Choice> {
  readonly #all: readonly Choice[];
  readonly #name: string | undefined;
  readonly #byTag = new Map<unknown, Choice[]>();
  /** The choices that allow any tag. */
  readonly #untagged: Choice[] = [];
  /** The choices that allow the tag to be absent. */
  readonly #optional: Choice[] = [];

  constructor(choices: readonly Choice[], edgeOf: (choice: Choice) => Edge, run: Run) {
    const nodes = choices.map((choice) => run.follow(edgeOf(choice)));
    const name = choices.length > 1 ? bestTagName(nodes, run) : undefined;
    this.#all = choices;
    this.#name = name;
    if (name === undefined) return;

    for (const [index, choice] of choices.entries()) {
      const tags = tagsOf(nodes[index], name, run);
      if (!requires(nodes[index], name)) this.#optional.push(choice);
      if (tags === undefined) {
        run.spend(this.#byTag.size);
        this.#untagged.push(choice);
        for (const matching of this.#byTag.values()) matching.push(choice);
        continue;
      }
      for (const tag of tags) {
        run.spend(5 + this.#untagged.length);
        if (!this.#byTag.has(tag)) this.#byTag.set(tag, [...this.#untagged]);
        this.#byTag.get(tag)?.push(choice);
      }
    }
  }

  /** Sound because each choice left out either requires the absent tag or rejects the present one. */
  choicesFor(object: JsonObject): readonly Choice[] {
    if (this.#name === undefined) return this.#all;
    const tag = object[this.#name];
    if (tag === undefined) return this.#optional;
    if (!isSimple(tag) || !Object.hasOwn(object, this.#name)) return this.#all;
    return this.#byTag.get(tag) ?? this.#untagged;
  }
}

/** The scalars that a node allows for a member, if it allows only some. */
export function tagsOf(node: Fused, name: string, run: Run, nesting = 0): ReadonlySet<unknown> | undefined {
  run.spend(5);
  const member = node.shape?.members.get(name);
  const own = member && run.follow(member).values;
  if (own !== undefined || node.unions === undefined || nesting >= DEEPEST_UNION) return own;

  for (const branches of node.unions) {
    const tags = new Set<unknown>();
    const allTagged = branches.every((edge) => {
      const branch = run.follow(edge);
      if (!(branch.allowed & Type.Object)) return true;
      const inner = tagsOf(branch, name, run, nesting + 1);
      run.spend(inner?.size ?? 0);
      for (const tag of inner ?? []) tags.add(tag);
      return inner !== undefined;
    });
    if (allTagged) return tags;
  }
  return undefined;
}

function requires(node: Fused, name: string): boolean {
  return node.shape?.members.get(name)?.required === 1;
}

/** The member that leaves the fewest nodes to try, judged from the names of the first few. */
function bestTagName(nodes: readonly Fused[], run: Run): string | undefined {
  const names = new Set<string>();
  for (const node of nodes.slice(0, NODES_SAMPLED)) {
    const sample = node.shape ?? node.unions?.[0][0]?.node?.shape;
    let examined = 0;
    for (const member of sample?.members.all ?? []) {
      if (++examined > NAMES_SAMPLED && member.required === 0) continue;
      if (names.size < NAMES_SAMPLED && run.follow(member).values !== undefined) names.add(member.name);
    }
  }

  let best: string | undefined;
  let fewest = nodes.length;
  for (const name of names) {
    const nodesByTag = new Map<unknown, number>();
    let untagged = 0;
    let mostAlike = 0;
    for (const node of nodes) {
      const tags = tagsOf(node, name, run);
      if (tags === undefined) untagged++;
      run.spend(2 * (tags?.size ?? 0));
      for (const tag of tags ?? []) {
        const count = (nodesByTag.get(tag) ?? 0) + 1;
        nodesByTag.set(tag, count);
        mostAlike = Math.max(mostAlike, count);
      }
    }
    if (untagged + mostAlike < fewest) {
      best = name;
      fewest = untagged + mostAlike;
    }
  }
  return best;
}
