import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { billsIn } from '../../support/bills.js';
import { rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

const GAME =
  '#queue\ntimezone: UTC\nevent: Game\nwhen: every Mon 09:05\nlasts: 5 min\ncost: 10 EUR each';
const LANDS_AFTER = 40 * SECOND;

describe('an edit that was given up on, and lands after a later one', () => {
  const scene = useScenes();

  /** Each gives a message, two changes to it, and a check that it shows both. */
  const messages = {
    async post() {
      const { bot, world, post, ann, bob } = await scene(LAB);
      const changes = [ann, bob].map((who) => () => post.react(who, '👍'));
      return { bot, world, changes, check: () => expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']) };
    },
    async bill() {
      const { bot, world, group, post, react, ann, bob, cat } = await scene(GAME);
      await react(post, '👍', ann, bob, cat);
      await bot.until('2027-01-04T09:11:00');
      const [bill] = billsIn(group);
      const changes = [ann, bob].map((who) => () => bill.react(who, '💯'));
      return {
        bot,
        world,
        changes,
        check: () => expect(bill.text.match(/▫️/gu)).to.have.length(1),
      };
    },
  };

  const moments = {
    'at once': { after: 0 },
    'once the first has been tried again': { after: 25 * SECOND },
    'and still awaits its answer': { after: 30 * SECOND, answerTakes: 12 * SECOND },
  };

  for (const [kind, open] of Object.entries(messages)) {
    for (const [moment, { after, answerTakes }] of Object.entries(moments)) {
      for (const pushed of [true, false]) {
        it(`is overwritten on a ${kind}, if the later one comes ${moment} (pushed: ${pushed})`, async () => {
          const { bot, world, changes, check } = await open();
          world.faults.delay(LANDS_AFTER, { method: 'editMessage' });
          changes[0]();
          await bot.pass(SECOND);
          // An edit is pushed to every connection but the one that made it.
          if (pushed) world.network.cut();
          await bot.pass(after);
          if (answerTakes) world.faults.delayAnswer(answerTakes, { method: 'editMessage' });
          changes[1]();
          await bot.pass(pushed ? 2 * MINUTE : 17 * MINUTE);
          check();
        });
      }
    }
  }
});
