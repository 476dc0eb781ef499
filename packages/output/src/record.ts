/** An object that has had this index keeps all its indexes in a hash table. */
const LAST_INDEX = 2 ** 32 - 2;

/** `Object.fromEntries`, in memory that follows the number of entries. V8 would give `"1000"` a thousand slots. */
export function recordOf<Value>(entries: readonly [string, Value][]): Record<string, Value> {
  if (!entries.some(([name]) => /^\d/.test(name))) return Object.fromEntries(entries);
  const record: Record<string, Value> = {};
  record[LAST_INDEX] = entries[0][1];
  delete record[LAST_INDEX];
  for (const [name, value] of entries)
    Object.defineProperty(record, name, { value, enumerable: true, writable: true, configurable: true });
  return record;
}
