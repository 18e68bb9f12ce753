import { expect } from 'chai';
import { SECOND } from '../../src/time.js';
import { createBot } from './bot.js';
import { postsIn } from './chat.js';

/** Posted at once, since it is Monday 09:00, and starts at 12:00. */
export const LAB = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 12:00';

/**
 * In a `describe`: returns a function that sets up a running bot and a group with a pinned config.
 * After each test, the account must have broken no promise and the engine logged no error.
 */
export function useScenes() {
  const bots = [];
  afterEach(async () => {
    const done = bots.splice(0);
    await Promise.all(done.map((bot) => bot.close()));
    for (const { world, logs, expectsErrors } of done) {
      expect(world.journal.violations).to.eql([]);
      if (!expectsErrors) expect(logs.filter(({ level }) => level === 'error')).to.eql([]);
    }
  });

  return async (text = LAB, { group: settings = {}, started = true, ...options } = {}) => {
    const bot = createBot(options);
    bots.push(bot);
    const { world } = bot;
    const teacher = world.user('Teacher', { username: 'teacher' });
    const [ann, bob, cat, dan, eve] = ['Ann', 'Bob', 'Cat', 'Dan', 'Eve'].map((name) =>
      world.user(name),
    );
    const group = world.group('Physics', { admins: [teacher], ...settings });
    const config = text === null ? undefined : group.say(teacher, text).pin();
    bot.groups.push(group.id);
    if (started) await bot.start();

    return {
      bot,
      world,
      group,
      config,
      teacher,
      ann,
      bob,
      cat,
      dan,
      eve,
      /** The first post, if one is out by now. */
      post: postsIn(group)[0],
      crowd: (count, name = (index) => `Person ${index + 1}`, traits = (index) => ({ index })) =>
        Array.from({ length: count }, (_, index) => world.user(name(index), traits(index))),
      /** Each reacts in turn, and the list has time to show it. */
      async react(message, emoji, ...people) {
        for (const person of people) {
          if (emoji) message.react(person, emoji);
          else message.unreact(person);
          await bot.pass(SECOND);
        }
        await bot.pass(7 * SECOND);
      },
      /** Says something in the group, and returns what queuebot sends there in the next moments. */
      async say(who, words, more = {}) {
        const chat = more.chat ?? group.current;
        const before = chat.sent.length;
        chat.say(who, words, more);
        await bot.pass(8 * SECOND);
        return chat.sent.slice(before);
      },
      async edit(words) {
        const before = group.sent.length;
        config.edit(words);
        await bot.pass(10 * SECOND);
        return group.sent.slice(before);
      },
    };
  };
}

/** The requests since the journal was last cleared, of one method or of all. */
export const callsOf = ({ journal }, method = '') =>
  journal.calls.filter((call) => call.method.endsWith(method));

export const isWatchdog = ({ text }) => text.startsWith('🤖 queuebot is not running');

/** What the owner has been told in Saved Messages, or is about to be. */
export const notesOf = ({ saved, scheduled }) =>
  [...saved.sent, ...scheduled.waiting]
    .filter((note) => !note.file && !isWatchdog(note))
    .map(({ text }) => text);

/** Posted at once, and open until Friday. */
export const WEEK = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Fri 12:00\nopens: 5 days';
