import { expect } from 'chai';
import { listCard } from '../../src/web/list-card.js';
import { useScenes } from '../support/scene.js';

const EVENT = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 12:00-12:30';

/** The card's rows, as a reader sees them. */
async function rowsOn({ store, clock }) {
  const [occurrence] = Object.values((await store.load()).occurrences);
  const { source } = listCard(occurrence, occurrence.settings, clock.now());
  return [...source.matchAll(/<li>([^]*?)<\/li>/g)].map(([, row]) =>
    row.replace(/<.*?>/g, ' ').replace(/\s+/g, ' ').trim(),
  );
}

describe('a list on the status page', () => {
  const scene = useScenes();

  it("shows each person's booked time and note", async () => {
    const { bot, post, react, say, ann, bob, cat } = await scene(
      `${EVENT}\nkind: slots\nslot: 15 min`,
    );
    await react(post, '👍', ann, bob, cat);
    await say(bob, '/q note work 3');
    expect(await rowsOn(bot)).to.eql(['1 Ann 12:00', '2 Bob 12:15 work 3', '3 Cat waiting']);
  });

  it('names guests', async () => {
    const { bot, post, react, say, ann } = await scene(`${EVENT}\nguests: 2`);
    await react(post, '👍', ann);
    await say(ann, '/q guests 2 Sam');
    expect(await rowsOn(bot)).to.eql(['1 Ann +2 (Sam, …)']);
  });

  it("shows each person's role", async () => {
    const { bot, post, react, ann, bob } = await scene(
      `${EVENT}\nrole: ⚡ Field\nrole: 🏆 Goal, 1`,
    );
    await react(post, '🏆', ann);
    await react(post, '👍', bob);
    expect(await rowsOn(bot)).to.eql(['1 Bob Field', '2 Ann Goal']);
  });
});
