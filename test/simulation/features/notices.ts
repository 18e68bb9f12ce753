/** People who tap a notice or type a reply rather than tap the post, and who change their minds. */
import { MINUTE, SECOND } from '../../../src/time.js';
import { noticesIn } from '../../support/chat.js';
import { isRecord, keyOf, rowsIn, shownPosts } from '../shown.js';
import { holds, sayTo } from './acting.js';

async function untilListed({ bot }, { key, group }, name) {
  const isListed = () => rowsIn(shownPosts(group, key)).some((row) => row.name === name);
  for (let waited = 0; !isListed() && waited < 16 * MINUTE; waited += 5 * SECOND)
    await bot.pass(5 * SECOND);
  return isListed();
}

export const notices = {
  async act(stage, occurrence) {
    const { random, world, bot } = stage;
    const { key, group, event, list, starts, ends } = occurrence;
    if (
      list.cancelled ||
      isRecord(stage, occurrence, 18 * MINUTE) ||
      ends < bot.clock.now() + 20 * MINUTE
    )
      return false;
    const notice = noticesIn(group.first.current).findLast((one) => keyOf(one) === key);
    const signsUp = notice !== undefined && !/Cancelled|called off|would you/i.test(notice.text);
    const taps = signsUp && random.chance(0.7);
    const who = world.user(`Q${stage.story.length}`);
    if (taps) {
      stage.tell(`${key}: ${who.name} 👍 on notice ${notice.id}`);
      notice.react(who, '👍');
    } else
      sayTo(stage, occurrence, random.pick(['+', '+1', ' + ', "I'm in", '+ (10 min late)']), {
        who,
      });

    // A booked time that has passed cannot be given back.
    const mayPass = event.slot && starts < bot.clock.now() + 18 * MINUTE;
    if (random.chance(0.6) || mayPass) {
      list.rule(who.name, 'in');
      return holds(occurrence, [...list.rows, who]);
    }
    if (!(await untilListed(stage, occurrence, who.name)))
      return () => `${key} should list ${who.name}`;
    stage.tell(`${key}: ${who.name} thinks again`);
    if (taps) notice.unreact(who);
    else sayTo(stage, occurrence, random.pick(['-', '–', '- sorry, ill']), { who });
    list.rule(who.name, 'off');
    return holds(occurrence, list.rows);
  },
};
