import { Validator } from '@cfworker/json-schema';
import type { Case } from './workloads.js';

type Container = Record<string, unknown>;

/** A prime, so that the choice of leaf does not follow the documents' structure. */
const STRIDE = 7_919;

function leavesOf(value: unknown): [holder: Container, key: string][] {
  return Object.entries(value as Container).flatMap(([key, child]) =>
    typeof child === 'object' && child !== null ? leavesOf(child) : [[value as Container, key]],
  );
}

/** The case with one value of the wrong type in each instance. A validator that is not timed finds the place. */
export function spoiled(testCase: Case): Case {
  const judge = new Validator(structuredClone(testCase.schema), '7');
  const instances = testCase.instances.map((original, index) => {
    for (let attempt = 0; ; attempt++) {
      const instance = structuredClone(original);
      const leaves = leavesOf(instance);
      if (attempt === leaves.length) throw new Error(`no wrong value spoils ${testCase.name}`);
      const [holder, key] = leaves[(index * STRIDE + attempt) % leaves.length];
      holder[key] = typeof holder[key] === 'string' ? 12 : 'wrong';
      // Parsed again, so that the engine lays it out as it does a request.
      if (!judge.validate(instance).valid) return JSON.parse(JSON.stringify(instance));
    }
  });
  return { ...testCase, instances, valid: false };
}
