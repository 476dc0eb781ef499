import { badArgument, headerIn } from './arguments.js';
import { type MediaRange, readAccept } from './media-type.js';
import { checked, type Representation } from './representation.js';
import { comparable } from './uri.js';

interface Match {
  readonly quality: number;
  /** Higher for a value of `Accept` that says more. */
  readonly precedence: number;
}

const ANYTHING: MediaRange = { type: '*/*', schemas: [], quality: 1 };

/**
 * The offer that a request's `Accept` header prefers, or `undefined` if it accepts none. An offer suits a value of
 * the header if it has all the schemas that the value names. Of equally good offers, the earliest wins.
 */
export function negotiate<Offer extends Representation>(
  headers: Headers,
  offers: readonly Offer[],
): Offer | undefined {
  if (!Array.isArray(offers)) throw badArgument('`offers`', 'an array', offers);
  const accept = headerIn(headers, 'accept');
  const ranges = accept === '' ? [ANYTHING] : readAccept(accept);
  const acceptable = offers.flatMap((offer) => {
    const match = closestMatch(checked(offer), ranges);
    return match !== undefined && match.quality > 0 ? [{ offer, ...match }] : [];
  });
  return acceptable.sort((a, b) => b.quality - a.quality || b.precedence - a.precedence)[0]?.offer;
}

/** RFC 9110, section 12.5.1: the most specific of the values that match decides the quality. */
function closestMatch(
  { schemas, mediaType }: Required<Representation>,
  ranges: readonly MediaRange[],
): Match | undefined {
  const offered = new Set(schemas.map(comparable));
  // From the least specific to the most. Every JSON type can be read as `application/json`.
  const types = ['*/*', mediaType.replace(/\/.*/, '/*'), 'application/json', mediaType];
  return ranges
    .filter(
      (range) => types.includes(range.type) && range.schemas.every((uri) => offered.has(comparable(uri))),
    )
    .map((range) => ({
      quality: range.quality,
      precedence: range.schemas.length * types.length + types.lastIndexOf(range.type),
    }))
    .sort((a, b) => b.precedence - a.precedence || b.quality - a.quality)[0];
}
