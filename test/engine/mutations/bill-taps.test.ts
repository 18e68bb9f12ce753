import { expect } from 'chai';
import { balanceOf } from '../../../src/list/money/dues.js';
import { MINUTE } from '../../../src/time.js';
import { billsIn } from '../../support/bills.js';
import { useScenes } from '../../support/scene.js';
import { seeded } from '../../support/seeded.js';

const GAME =
  '#queue\ntimezone: UTC\nevent: Game\nwhen: every Mon 09:05\nlasts: 5 min\ncost: 10 EUR each';

describe('taps, commands, corrections and restarts in any order', () => {
  const scene = useScenes();

  for (let seed = 1; seed <= 5; seed++) {
    it(`count no payment twice: seed ${seed}`, async () => {
      const random = seeded(seed);
      const { bot, group, post, react, say, teacher, ann, bob } = await scene(GAME, { seed });
      await react(post, '👍', ann, bob);
      await bot.until('2027-01-04T09:11:00');
      const [bill] = billsIn(group);
      let price = 1000;
      let payments = [];
      let tap;
      const owes = () => payments.reduce((rest, { amount }) => rest - amount, price);
      const pay = (by) => owes() > 0 && payments.push({ amount: owes(), by });
      const steps = [
        () => (pay(), say(ann, '/q paid')),
        () => (payments.pop(), say(teacher, '/q unpaid Ann')),
        () => {
          price = random.between(5, 20) * 100;
          return say(teacher, `/q change cost: ${price / 100} EUR each`, { replyTo: bill });
        },
        () => {
          if (tap) payments = payments.filter(({ by }) => by !== tap);
          tap = tap ? undefined : {};
          if (tap) pay(tap);
          return react(bill, tap && '💯', ann);
        },
        () => bot.start(),
      ];
      for (let step = 0; step < 20; step++) {
        await random.pick([...steps, steps[3]])();
        await bot.pass(MINUTE);
        expect(balanceOf((await bot.store.bills())[0], 0), `step ${step}`).to.equal(owes());
      }
    });
  }
});
