/** One date that an organizer moves, or moves back. */
import { HOUR, MINUTE } from '../../../src/time.js';
import { clockTime } from '../shown.js';
import { holds, sayTo } from './acting.js';

export const dates = {
  act(stage, occurrence) {
    const { random, bot } = stage;
    const { group, event, list, planned, starts } = occurrence;
    if (list.cancelled || starts < bot.clock.now() + 18 * MINUTE) return false;
    if (list.movedTo && planned > bot.clock.now() + 18 * MINUTE && random.chance(0.5)) {
      sayTo(stage, occurrence, '/q change none');
      list.movedTo = undefined;
    } else {
      list.opens ??= starts - event.opens;
      list.movedTo = starts + random.between(1, 10) * MINUTE;
      const where = random.chance(0.5) ? '\nwhere: Hall 9' : '';
      sayTo(
        stage,
        occurrence,
        `/q change when: ${clockTime(list.movedTo + group.zone * HOUR)}${where}`,
      );
    }
    return holds(occurrence, list.rows);
  },
};
