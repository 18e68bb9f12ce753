import { expect } from 'chai';
import { LAYER } from 'telegram/tl/AllTLObjects.js';
import { adviceOn, LAYER_REFUSED } from '../../src/telegram/advice.js';

describe('the advice on a refused layer', () => {
  it('names the layer that GramJS speaks', () => {
    expect(adviceOn(LAYER_REFUSED)).to.include(`layer ${LAYER}`);
  });
});
