// Runs the trials that its parent sends.

import { hotSpotOf } from './hot-spot.js';
import { loadLibrary } from './library.js';
import { Run } from './run.js';
import type { Outcome, Trial } from './trial.js';

const library = await loadLibrary(process.argv[2]);

process.on('message', async (trial: Trial) => {
  const run = new Run(library, trial);
  const outcome: Outcome = trial.profile
    ? { times: {}, hotSpot: await hotSpotOf(() => run.outcome()) }
    : run.outcome();
  process.send?.(outcome);
});
process.send?.('ready');
