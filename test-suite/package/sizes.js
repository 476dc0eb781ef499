import { measureBundle } from '../../bench/dist/bundle.js';

/**
 * In bytes, for `compile` from each entry point: bundled, minified and gzipped. The targets are 40,000 and 50,000.
 * Until they are met, these ceilings keep the sizes from growing.
 */
const BUDGETS = { 'schemarena/draft-2020-12': 50_200, schemarena: 53_300 };

/** What only other entry points and the command line may load. */
const UNWANTED = /\/(yaml|jsonc-parser|rxjs|http|cli|(vocabulary-)?(ui|hyper-schema|proposals))\//;

export async function checkSizes(project) {
  for (const [entry, budget] of Object.entries(BUDGETS)) {
    const { bytes, inputs } = await measureBundle('compile', entry, project);
    console.log(`${entry}: ${bytes} bytes of at most ${budget}`);
    if (bytes > budget) throw new Error(`${entry} is over its size budget`);
    const stray = inputs.find((path) => UNWANTED.test(path));
    if (stray !== undefined) throw new Error(`${entry} loads ${stray}`);
  }
}
