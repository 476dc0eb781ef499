import type { Keyword } from '../plugin/keyword.js';
import { SchemaError } from '../wording/errors.js';

/** Sorts keywords after those that they depend on. Assertions otherwise go first, since they are cheap. */
export function orderKeywords(keywords: readonly Keyword[]): Keyword[] {
  const ordered = new Set<Keyword>();

  function place(keyword: Keyword, dependents: readonly Keyword[]): void {
    if (ordered.has(keyword)) return;
    const chain = [...dependents, keyword];
    if (dependents.includes(keyword)) {
      const circle = chain.slice(chain.indexOf(keyword)).map(({ name }) => name);
      throw new SchemaError(
        'invalid-vocabulary',
        `keywords depend on each other in a circle: ${circle.join(' → ')}`,
      );
    }
    if (keyword.reads || keyword.readsFacts || keyword.readsEvaluated) {
      for (const other of keywords) if (dependsOn(keyword, other)) place(other, chain);
    }
    ordered.add(keyword);
  }

  for (const keyword of keywords) if (!isApplicator(keyword) && !keyword.readsEvaluated) place(keyword, []);
  for (const keyword of keywords) place(keyword, []);
  return [...ordered];
}

function dependsOn(keyword: Keyword, other: Keyword): boolean {
  if (keyword.reads && Object.hasOwn(keyword.reads, other.name)) return true;
  if (other.readsEvaluated) return false;
  if (keyword.readsEvaluated && isApplicator(other)) return true;
  // A keyword that reads this one's value is not among those whose facts it needs.
  const isReadByOther = other.reads !== undefined && Object.hasOwn(other.reads, keyword.name);
  return keyword.readsFacts === true && other.facts !== undefined && !other.readsFacts && !isReadByOther;
}

function isApplicator(keyword: Keyword): boolean {
  return keyword.behaviours.includes('applicator');
}
