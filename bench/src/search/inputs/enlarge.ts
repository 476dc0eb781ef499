import { type Candidate, inputOf, sizesInUse } from './candidate.js';
import { repeat } from './recipe.js';

/** Beyond the names that mutation gives. */
export const LIST_SIZE = 'n100';
const PADDING_SIZE = 'n101';

export function scaled(candidate: Candidate, names: readonly string[], factor: number): Candidate {
  const sizes = { ...candidate.sizes };
  for (const name of names) sizes[name] = Math.ceil(sizes[name] * factor);
  return { ...candidate, sizes };
}

/** Cuts the largest size until the candidate fits, or a few tries have failed. */
export function shrunk(candidate: Candidate, maxBytes: number, tries = 5): Candidate {
  if (tries === 0 || inputOf(candidate, maxBytes) !== undefined) return candidate;
  const largest = sizesInUse(candidate).sort((a, b) => candidate.sizes[b] - candidate.sizes[a]);
  return shrunk(scaled(candidate, largest.slice(0, 1), 0.3), maxBytes, tries - 1);
}

/** Scales the named sizes together by `wanted`, or about as far as `maxBytes` allows. */
export function enlarged(
  candidate: Candidate,
  names: readonly string[],
  maxBytes: number,
  wanted = 1_000,
): Candidate {
  const fits = (factor: number): boolean => inputOf(scaled(candidate, names, factor), maxBytes) !== undefined;
  if (fits(wanted)) return scaled(candidate, names, wanted);
  let factor = 1;
  for (let step = Math.sqrt(wanted); step > 1.1; step = Math.sqrt(step))
    if (fits(factor * step)) factor *= step;
  return scaled(candidate, names, factor);
}

/** Judges a list of the instance, which gives a cheap candidate work for a whole budget. */
export function listed(candidate: Candidate): Candidate {
  const { schema, instance, sizes } = candidate;
  return {
    ...candidate,
    schema: { items: schema },
    instance: [repeat(LIST_SIZE, instance)],
    sizes: { ...sizes, [LIST_SIZE]: 1 },
  };
}

export const measuresSchema = ({ methods }: Candidate): boolean =>
  methods.every((method) => ['compile', 'walk', 'describeForm'].includes(method));

/** Fills what the method measures up to `maxBytes` with values that cost nothing and buy steps. */
export function padded(candidate: Candidate, maxBytes: number): Candidate {
  const input = inputOf(candidate, maxBytes);
  if (input === undefined) return candidate;
  const { schema, instance, sizes } = candidate;
  const padding = [repeat(PADDING_SIZE, 0)];
  const filling = (used: number): Candidate['sizes'] => ({
    ...sizes,
    [PADDING_SIZE]: (maxBytes - used - 100) >> 1,
  });
  const result: Candidate = measuresSchema(candidate)
    ? { ...candidate, schema: { allOf: [schema], default: padding }, sizes: filling(input.schemaBytes) }
    : {
        ...candidate,
        schema: { properties: { value: schema } },
        instance: { value: instance, padding },
        sizes: { ...filling(input.instanceBytes), rounds: Math.min(sizes.rounds, 3) },
      };
  return inputOf(result, maxBytes) === undefined ? candidate : result;
}
