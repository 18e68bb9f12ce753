import { simulate } from './simulate.js';

describe('the simulation', () => {
  // `npm run simulate` runs a thousand.
  const first = Array.from({ length: 24 }, (_, index) => index + 1);
  // These have a renamed shared list, an answer that lands late, and removals that the counts hide.
  for (const seed of [...first, 4001312, 4001677, 4001254, 4001887])
    it(`keeps every promise with seed ${seed}`, () => simulate(seed));
});
