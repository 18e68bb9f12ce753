import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../src/time.js';
import { createBot } from '../../support/bot.js';
import { postsIn } from '../../support/chat.js';
import { isWatchdog, useScenes } from '../../support/scene.js';

/** Posted at 10:00 and 12:00. */
const TWICE = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every day 11:00, 13:00\nopens: 1 h';

describe('the message that says queuebot is not running', () => {
  const scene = useScenes();
  const dueTimes = ({ scheduled }) =>
    scheduled.waiting
      .filter(isWatchdog)
      .map(({ date }) => new Date(date).toISOString().slice(8, 16));
  async function guarded(options = {}) {
    const set = await scene(TWICE, options);
    await set.bot.pass(MINUTE);
    expect(dueTimes(set.world)).to.eql(['04T10:25']);
    return set;
  }

  it('moves on as posts go out, and rings once a post is missed', async () => {
    const { bot, world } = await guarded();
    await bot.until('2027-01-04T10:40:00');
    expect([dueTimes(world), world.rang]).to.eql([['04T12:25'], []]);
    await bot.kill();
    await bot.until('2027-01-04T12:30:00');
    expect(world.rang.filter(isWatchdog)).to.have.length(1);
    expect(world.rang[0].text).to.include('“Physics”');
    await bot.start(MINUTE);
    expect(dueTimes(world)).to.eql(['05T10:25']);
  });

  it('follows an edit of the config both ways', async () => {
    const { bot, world, edit } = await guarded();
    await edit(TWICE.replace('11:00, ', ''));
    await bot.pass(MINUTE);
    expect(dueTimes(world)).to.eql(['04T12:25']);
    await edit(TWICE.replace('11:00', '10:30'));
    await bot.pass(MINUTE);
    expect(dueTimes(world)).to.eql(['04T09:55']);
  });

  const HARDSHIPS = {
    'a restart': ({ bot }) => bot.start(),
    'a start just before it is due': async ({ bot }) => {
      await bot.kill();
      await bot.until('2027-01-04T10:24:50');
      await bot.start();
    },
    'a move to a new machine': async ({ bot }) => {
      await bot.loseDiskLater();
      await bot.start();
    },
    'the loss of every copy': async ({ bot }) => {
      await bot.loseEveryCopy();
      await bot.start();
    },
    'the owner deleting it': ({ world }) => world.scheduled.delete(world.scheduled.waiting[0]),
    'a long flood wait on edits': ({ world }) =>
      world.faults.refuse('FLOOD_WAIT_7200', { method: 'editMessage' }),
    'a ban on edits': ({ world }) => (world.faults.restriction = 'EDIT_MESSAGE_TEMP_RESTRICTED'),
    'a lost answer': ({ world }) => world.faults.loseAnswer({ method: 'editMessage' }),
    'a paused group': ({ group }) => group.set({ reactions: [] }),
  };
  for (const [name, strike] of Object.entries(HARDSHIPS)) {
    it(`stands once, with no false alarm, after ${name}`, async () => {
      const set = await guarded();
      await strike(set);
      await set.bot.until('2027-01-04T10:35:00');
      expect([dueTimes(set.world), set.world.rang.filter(isWatchdog)]).to.eql([['04T12:25'], []]);
    });
  }

  it('goes with the last group, and for a logout', async () => {
    const { bot, world, group, say } = await guarded();
    let during;
    const dismissed = bot.engine.dismissWatchdog(async () => void (during = dueTimes(world)));
    await bot.pass(MINUTE);
    await dismissed;
    expect([during, dueTimes(world)]).to.eql([[], ['04T10:25']]);
    await say(world.owner, '/q off');
    await bot.pass(HOUR + 30 * MINUTE);
    expect([dueTimes(world), world.rang, postsIn(group)]).to.eql([[], [], []]);
  });

  it("leaves another home's alone", async () => {
    const { bot, world, teacher } = await guarded();
    const other = createBot({ beside: bot });
    const optics = world.group('Optics', { admins: [teacher] });
    optics.say(teacher, TWICE.replace('11:00, ', '')).pin();
    other.groups.push(optics.id);
    try {
      await other.start(MINUTE);
      await bot.start(MINUTE);
      expect(dueTimes(world)).to.eql(['04T10:25', '04T12:25']);
      await bot.engine.release('Physics');
      await bot.pass(MINUTE);
      expect(dueTimes(world)).to.eql(['04T12:25']);
    } finally {
      await other.close();
    }
  });
});
