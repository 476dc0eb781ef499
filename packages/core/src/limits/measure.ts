const CHARACTERS_PER_VALUE = 16;
const SMALL_CONTAINER = 16;

/**
 * Counts the values in documents, only as far as it is asked to: a large document usually
 * justifies the work spent on it long before its end.
 */
export class Measure {
  size = 0;
  readonly #unfinished: { values: readonly unknown[]; next: number }[] = [];
  readonly #seen = new Set<object>();

  include(document: unknown): void {
    this.#unfinished.push({ values: [document], next: 0 });
  }

  /** Whether the documents hold at least `size` values. */
  reaches(size: number): boolean {
    while (this.size < size) {
      const cursor = this.#unfinished.at(-1);
      if (cursor === undefined) return false;
      if (cursor.next < cursor.values.length) this.#count(cursor.values[cursor.next++]);
      else this.#unfinished.pop();
    }
    return true;
  }

  #count(value: unknown): void {
    this.size += 1;
    if (typeof value === 'string') this.size += value.length / CHARACTERS_PER_VALUE;
    if (!isContainer(value) || this.#seen.has(value)) return;

    let values: readonly unknown[];
    if (Array.isArray(value)) {
      // The holes of a sparse array take no memory, so they must earn no steps.
      values = value.length - 1 in value && value.length >> 1 in value ? value : Object.values(value);
    } else {
      const keys = Object.keys(value);
      for (const key of keys) this.size += key.length / CHARACTERS_PER_VALUE;
      values = keys.map((key) => (value as Record<string, unknown>)[key]);
    }
    // A shared object counts once. Small flat records are not worth remembering: they are most
    // of a large document, and sharing one inflates the count by a constant factor at most.
    if (values.length > SMALL_CONTAINER || values.some(isContainer)) this.#seen.add(value);
    this.#unfinished.push({ values, next: 0 });
  }
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
