import { expect } from 'chai';
import { billRows, billsIn } from '../../support/bills.js';
import { postsIn } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';

const event = (name, time) => `event: ${name}\nwhen: every Mon ${time}`;
const GAMES = `#queue\ntimezone: UTC\nlasts: 5 min\ncost: 10 EUR each\n${event('Chess', '09:05')}\n${event('Darts', '09:06')}`;

describe('someone who is on a bill by name alone', () => {
  const scene = useScenes();

  /** `signUp` gets the scene and both posts. */
  async function billed(signUp) {
    const set = await scene(GAMES);
    const add = (post, name) => set.say(set.teacher, `/q add ${name}`, { replyTo: post });
    await signUp({ ...set, add }, ...postsIn(set.group));
    await set.bot.until('2027-01-04T09:12:00');
    const bills = billsIn(set.group);
    const paid = () => billRows(...bills).map((row) => row.startsWith('✅'));
    return { ...set, bill: bills[0], paid };
  }

  const WAYS = {
    'a tap': ({ react, bill }, who) => react(bill, '💯', who),
    'a reply': ({ say, bill }, who) => say(who, '/q paid', { replyTo: bill }),
    'a command': ({ say }, who) => say(who, '/q paid'),
  };

  for (const [way, pay] of Object.entries(WAYS)) {
    it(`pays by ${way}, and can take it back`, async () => {
      const set = await billed(({ add }, chess) => add(chess, 'Ann'));
      await pay(set, set.world.user('Ann Other'));
      expect(set.paid()).to.eql([false]);
      await pay(set, set.ann);
      expect(set.paid()).to.eql([true]);
      await set.say(set.ann, '/q unpaid');
      expect(set.paid()).to.eql([false]);
    });

    it(`is not paid for by ${way} of a namesake on that bill`, async () => {
      const set = await billed(async ({ add, react, ann }, chess) => {
        await react(chess, '👍', ann);
        await add(chess, '"Ann"');
      });
      await pay(set, set.ann);
      expect(set.paid()).to.eql([true, false]);
    });
  }

  it('is not taken for whoever was added in the same row of another date', async () => {
    const { say, teacher, paid } = await billed(async ({ add }, chess, darts) => {
      await add(chess, 'Zoe');
      await add(darts, 'Max');
    });
    await say(teacher, '/q paid Zoe');
    expect(paid()).to.eql([true, false]);
  });
});
