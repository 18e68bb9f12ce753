import { simulate } from './simulate.js';

describe('the simulation', () => {
  // `npm run simulate` runs a thousand.
  for (let seed = 1; seed <= 24; seed++)
    it(`keeps every promise with seed ${seed}`, () => simulate(seed));
});
