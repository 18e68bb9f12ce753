/** What a race for times costs, beside the rush for a plain queue, on a virtual clock. */
import { SECOND } from '../src/time.js';
import { createBot } from '../test/support/bot.js';
import { postsIn, rows } from '../test/support/chat.js';
import { crowd, figure, LAB } from './figure.js';

const SLOTS = 40;
const VIVA =
  '#queue\ntimezone: UTC\nevent: Viva\nwhen: every Mon 12:00-15:20\nkind: slots\nslot: 5 min';

/** Everyone acts within 5 s. Counts the requests until 10 s after the last. */
async function race(config, people, act) {
  const bot = createBot({ latency: 50 });
  const { world } = bot;
  const admin = world.user('Admin');
  const group = world.group('Class', { admins: [admin] });
  group.say(admin, config).pin();
  bot.groups.push(group.id);
  try {
    await bot.start();
    const [post] = postsIn(group);
    world.journal.clear();
    for (const [index, person] of crowd(world, people).entries()) {
      act({ group, post, person, index });
      await bot.pass((5 * SECOND) / people);
    }
    await bot.pass(10 * SECOND);
    const times = rows(...postsIn(group)).flatMap((row) => /^\d\d:\d\d/.exec(row) ?? []);
    if (config === VIVA && (times.length !== SLOTS || new Set(times).size !== SLOTS))
      throw new Error(`The post shows ${times.length} bookings, and not one for each time.`);
    return world.journal.calls.length;
  } finally {
    await bot.close();
  }
}

const tap = ({ post, person }) => post.react(person, '👍');

function type({ group, post, person, index }) {
  const minutes = ((index * 7) % SLOTS) * 5;
  const time = `${12 + Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  group.say(person, time, { replyTo: post });
}

async function slots() {
  const rush = await race(LAB, 250, tap);
  return [
    figure('250 reactions in 5 s on a queue', rush, 'requests', 35),
    figure('200 people race for 40 times with 👍', await race(VIVA, 200, tap), 'requests', rush),
    figure('the same, each replying with a time', await race(VIVA, 200, type), 'requests', 35),
  ];
}

export const SLOT_RACES = { slots };
