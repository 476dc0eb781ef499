import { runSuite } from 'schemarena/test-suite';
import { expect, it } from 'vitest';
import { findSuite } from '../src/location.js';
import { describeWith } from './shared.js';

describeWith(
  "the official suite's optional tests",
  findSuite(),
  'the official suite (`npm run suite:clone`)',
  (suite) => {
    it('pass, but for those that tell 1.0 from 1, which JSON.parse cannot', () => {
      const failures = runSuite(suite, { sections: ['optional'] }).filter(
        ({ problem }) => problem !== undefined,
      );
      expect(failures.map(({ file }) => file)).toEqual([
        'tests/draft3/optional/zeroTerminatedFloats.json',
        'tests/draft4/optional/zeroTerminatedFloats.json',
      ]);
    });
  },
);
