/** Scenes that many tests begin with. Each takes the `scene` of its `describe`. */
import { MINUTE, SECOND } from '../../src/time.js';
import { postsIn } from './chat.js';
import { LAB } from './scene.js';

/** A posted list that these people have joined. */
export const joinedBy =
  (scene, ...names) =>
  async (text = LAB, options = {}) => {
    const set = await scene(text, options);
    await set.react(set.post, '👍', ...names.map((name) => set[name]));
    return set;
  };

/** Two groups, each with a posted list of its own. */
export const withOtherGroup =
  (scene) =>
  async (options = {}) => {
    const set = await scene(LAB, { ...options, started: false });
    const other = set.world.group('Other', { admins: [set.teacher] });
    other.say(set.teacher, LAB).pin();
    set.bot.groups.push(other.id);
    await set.bot.start(10 * SECOND);
    return { ...set, other, post: postsIn(set.group)[0], otherPost: postsIn(other)[0] };
  };

/** A group that shares its lists with another. `settings` are the other's, and `own` its own. */
export const sharedWithOther =
  (scene) =>
  async (text = LAB, settings = {}, own = {}) => {
    const set = await scene(`${text}\nalso in: Optics`, { group: own, started: false });
    const other = set.world.group('Optics', { admins: [set.teacher], ...settings });
    other
      .say(
        set.teacher,
        '#queue\ntimezone: UTC\naccepts: Physics\nevent: Far\nwhen: 2030-01-01 10:00',
      )
      .pin();
    set.bot.groups.push(other.id);
    await set.bot.start(MINUTE);
    return { ...set, other };
  };

/** Keeps the bot down until then. */
export async function sleepUntil(bot, time) {
  await bot.kill();
  await bot.until(time);
  await bot.start();
}
