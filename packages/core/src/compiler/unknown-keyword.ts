import { appendKey } from '../json/pointer.js';
import type { Standard } from '../registry/dialect.js';
import { locationOf, type Site } from '../registry/resource.js';
import { SchemaError } from '../wording/errors.js';
import { list, show } from '../wording/show.js';
import { didYouMean, nearest } from '../wording/suggest.js';

/** Refuses a keyword that the site's dialect does not have, unless its name marks it as an extension. */
export function checkUnknownKeyword(name: string, site: Site, standards: readonly Standard[]): void {
  const { keywords, specification } = site.resource.dialect;
  const { extensionPrefix } = specification;
  if (extensionPrefix !== undefined && name.startsWith(extensionPrefix)) return;

  const owners = standards.filter(({ dialect }) => dialect.keywords.has(name));
  let remedy: string;
  if (owners.some((owner) => owner.name === specification.name)) {
    remedy = "; the meta-schema's `$vocabulary` leaves its vocabulary out";
  } else if (owners.length > 0) {
    remedy = `; it belongs to ${list(owners, 'and', (owner) => owner.name)}, which \`$schema\` can choose`;
  } else {
    const rename = extensionPrefix === undefined ? '' : `start its name with "${extensionPrefix}", `;
    remedy =
      didYouMean(nearest(name, keywords.keys())) || `; remove it, ${rename}or define it in a vocabulary`;
  }
  throw new SchemaError(
    'unknown-keyword',
    `${show(name)} is not a keyword of ${specification.name}${remedy}`,
    {
      location: locationOf(site, appendKey(site.pointer, name)),
    },
  );
}
