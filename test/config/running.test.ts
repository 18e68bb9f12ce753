import { expect } from 'chai';
import { recheck } from '../../src/config/running.js';
import { fromStored, toStored } from '../../src/config/stored.js';
import { accepted, codes, plain } from './read.js';

describe('a running config, when its group switches an emoji off', () => {
  const text = plain('when: Mon 18:00', 'role: Field, 12', 'role: 🏆 Goal, 2');
  const config = fromStored(toStored(accepted(text).config));
  const [picked] = config.events[0].settings.roles.map(({ emoji }) => emoji);
  const without = (emoji) =>
    recheck(
      { config, text },
      { allowedReactions: ['👍', '👎', '🤔', '🏆', '👀', picked].filter((one) => one !== emoji) },
    );

  it('picks another for a role that named none, and changes nothing else', () => {
    expect(without('👀').config).to.eql(config);
    const { roles } = without(picked).config.events[0].settings;
    expect(roles.map(({ emoji }) => emoji)).to.eql(['👀', '🏆']);
  });

  it('is told the line of one that it named', () => {
    expect(codes(without('🏆').errors)).to.eql(['5 role-emoji-off']);
  });
});
