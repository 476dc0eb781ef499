/** Counts work. `spend` throws when the budget is gone; the Pattern stays usable afterwards. */
export interface Meter {
  spend(steps: number): void;
}

/** How many steps, of about 10 ns each, a loop may run up before it pays for them. */
export const BATCH = 4096;

export const UNMETERED: Meter = { spend() {} };
