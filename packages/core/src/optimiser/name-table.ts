/** A longer run of taken slots means that the names are too alike, by chance or by design. */
const LONGEST_RUN = 12;

/**
 * Finds a member by its name. Every key of an instance comes through here, and a hash of two characters with one
 * comparison beats a `Map` by a tenth of the whole time. Names that defeat the hash stay in the `Map`.
 */
export class NameTable<Member extends { readonly key: string }> {
  readonly all: readonly Member[];
  readonly #slots: (Member | undefined)[];
  readonly #fallback: ReadonlyMap<string, Member> | undefined;

  constructor(members: ReadonlyMap<string, Member>) {
    this.all = [...members.values()];
    const slots = new Array<Member | undefined>(4 << (32 - Math.clz32(members.size >> 1))).fill(undefined);
    const fits = this.all.every((member) => place(member, slots));
    this.#slots = fits ? slots : [];
    this.#fallback = fits ? undefined : members;
  }

  get(name: string): Member | undefined {
    if (this.#fallback !== undefined) return this.#fallback.get(name);
    const slots = this.#slots;
    for (let slot = hashOf(name); ; slot++) {
      const member = slots[slot & (slots.length - 1)];
      if (member === undefined || member.key === name) return member;
    }
  }
}

/** Tells whether the run of slots that the member joins is still short. */
function place<Member extends { readonly key: string }>(
  member: Member,
  slots: (Member | undefined)[],
): boolean {
  const mask = slots.length - 1;
  let slot = hashOf(member.key);
  while (slots[slot & mask] !== undefined) slot++;
  slots[slot & mask] = member;

  let [first, last] = [slot, slot];
  while (slots[(first - 1) & mask] !== undefined) first--;
  while (slots[(last + 1) & mask] !== undefined) last++;
  return last - first < LONGEST_RUN;
}

function hashOf(name: string): number {
  const { length } = name;
  if (length === 0) return 0;
  return (
    Math.imul(
      length + (name.charCodeAt(length >> 1) << 6) + (name.charCodeAt(length - 1) << 13),
      0x9e3779b1,
    ) >>> 16
  );
}
