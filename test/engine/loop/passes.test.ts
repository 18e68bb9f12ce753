import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

const METHODS = [
  'sendMessage',
  'editMessage',
  'updatePinnedMessage',
  'getHistory',
  'search',
  'getMessages',
  'getMessagesReactions',
  'getMessageReactionsList',
  'getFullChannel',
  'getParticipants',
];
const LASTING = 4 * MINUTE;
const FAILURES = {
  'a flood wait': (faults, target) => faults.flood(LASTING, { ...target, times: 1 }),
  'a 500': (faults, target) => faults.refuse('INTERNAL', target, 500),
  'an unknown error': (faults, target) => faults.refuse('NEW_ERROR', target),
  'a frozen account': (faults, target) => faults.refuse('FROZEN_METHOD_INVALID', target, 420),
};

describe('one method that keeps failing', () => {
  const scene = useScenes();

  for (const [failure, strike] of Object.entries(FAILURES)) {
    for (const method of METHODS) {
      it(`is tried calmly, and loses nothing: ${failure} on ${method}`, async () => {
        const text = `${LAB}\nevent: Talk\nwhen: every Tue 9:01`;
        const set = await scene(text, { group: { ownerIsAdmin: true } });
        const { bot, world, group, config, post, teacher, ann } = set;
        // A send is in doubt, behind more messages than the history is searched for.
        world.faults.failAfter({ method: 'sendMessage' });
        group.say(teacher, '/q list');
        await bot.pass(SECOND / 2);
        for (let count = 0; count < 320; count++) group.say(ann, 'hello');
        strike(world.faults, { method, times: Infinity });
        post.react(ann, '👍');
        config.edit(`${text}\npin: yes`);
        world.journal.clear();
        await bot.pass(LASTING);
        const { calls } = world.journal;
        const tries = calls.filter((call) => call.method.endsWith(method));
        expect(tries).not.to.eql([]);
        // The copy and the scheduled message are tried at their own pace.
        expect(tries.filter(({ chat }) => chat !== world.saved.id)).to.have.length.below(21);
        // Watching one busy list takes about 110.
        expect(calls).to.have.length.below(160);

        world.faults.clear();
        await bot.engine.resume();
        await bot.pass(11 * MINUTE);
        expect(postsIn(group).map((one) => rows(one))).to.eql([['Ann ⬅️'], []]);
        expect(bot.engine.status().unsent).to.equal(0);
      });
    }
  }
});
