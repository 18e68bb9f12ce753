import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, notesOf, useScenes, WEEK } from '../../support/scene.js';

const METHODS = {
  supergroup: [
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
    'getPeerDialogs',
    'getDialogs',
    'getConfig',
    'getUsers',
  ],
  basic: ['getFullChat', 'getState'],
};
const FAILURES = {
  'a 500': (faults, target) => faults.refuse('INTERNAL', target, 500),
  'a long flood wait': (faults, target) => faults.flood(25 * MINUTE, { ...target, times: 1 }),
};

describe('a request that fails for five minutes', () => {
  const scene = useScenes();
  const warnings = ({ logs }) =>
    logs.filter(({ level, text }) => level === 'warn' && text.includes('five minutes'));

  for (const [failure, strike] of Object.entries(FAILURES)) {
    for (const [kind, methods] of Object.entries(METHODS)) {
      for (const method of methods) {
        it(`is a problem that the owner hears of once: ${failure} on ${method}`, async () => {
          const set = await scene(WEEK, {
            group: { kind, ownerIsAdmin: true },
            switches: { noReactionPushes: true },
          });
          const { bot, world, group, config, post, teacher, ann } = set;
          await bot.kill();
          post.react(ann, '👍');
          config.edit(`${WEEK}\npin: yes\nevent: Talk\nwhen: every Tue 09:00\nopens: 1 day`);
          group.say(teacher, 'hello');
          strike(world.faults, { method, times: Infinity });
          await bot.start(4.5 * MINUTE);
          expect(warnings(bot)).to.eql([]);
          await bot.pass(1.5 * MINUTE);
          expect(bot.engine.status().failing).to.have.length(1);
          await bot.start(15 * MINUTE);
          expect(warnings(bot)).to.have.length(1);

          world.faults.clear();
          await bot.pass(20 * MINUTE);
          expect(bot.engine.status().failing).to.eql([]);
          expect(notesOf(world).filter((text) => text.includes('five minutes'))).to.have.length(1);
          expect(postsIn(group).map((one) => rows(one))).to.eql([['Ann ⬅️'], []]);
        });
      }
    }
  }

  it('is one problem for many groups', async () => {
    const { bot, world, teacher } = await scene(LAB, { started: false });
    const club = world.group('Club', { admins: [teacher] });
    club.say(teacher, LAB).pin();
    bot.groups.push(club.id);
    world.faults.refuse('INTERNAL', { method: 'getParticipants', times: Infinity }, 500);
    await bot.start(HOUR);
    expect(notesOf(world)).to.have.length(1);
    expect(notesOf(world)[0]).to.include('Reading who is an admin').and.include('INTERNAL');
  });
});
