import { Room } from './prices/memory.js';

/** Holds things that save time, and that can be built again. */
export interface Cache {
  /** Forgets all that it has reserved memory for. Work that is under way must still end correctly. */
  drop(): void;
}

/**
 * The memory for all that one validator builds after it is compiled.
 *
 * Between calls it keeps at most `capacity`. A call may go further, so that each has the same room whatever
 * came before. If it does, everything is dropped when it ends, and later calls build again only what they use.
 */
export class Account {
  #capacity: number = Room.Validator;
  #used = 0;
  #compiled = 0;
  readonly #caches = new Set<Cache>();

  /** The bytes that the validator takes now, as compiled and with all that it has built since. */
  get weight(): number {
    return this.#compiled + this.#used;
  }

  /** Notes what compiling has made. It is never dropped, and takes nothing from the capacity. */
  note(bytes: number): void {
    this.#compiled += bytes;
  }

  /** Raises the capacity for a part of the schema. */
  allow(bytes: number): void {
    this.#capacity += bytes;
  }

  hasRoom(bytes = 0): boolean {
    return this.#used + bytes <= 2 * this.#capacity + Room.Call;
  }

  /** Asks to keep this many more bytes. After a refusal, keep nothing and take the slower way. */
  reserve(bytes: number, cache: Cache): boolean {
    const fits = this.hasRoom(bytes);
    if (fits) this.book(bytes, cache);
    return fits;
  }

  /** Enters a thing that was begun while there was room. It must be at most linear in the schema. */
  book(bytes: number, cache: Cache): void {
    this.#used += bytes;
    this.#caches.add(cache);
  }

  /** Ends a call. */
  settle(): void {
    if (this.#used > this.#capacity) this.#dropAll();
  }

  #dropAll(): void {
    for (const cache of this.#caches) cache.drop();
    this.#caches.clear();
    this.#used = 0;
  }
}
