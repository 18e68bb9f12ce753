/** Places that are kept for regulars or offered, and leaving late. */
import { MINUTE } from '../../../src/time.js';
import { noticesIn } from '../../support/chat.js';
import { isRecord, keyOf, rowsIn, shownPosts } from '../shown.js';

const REGULARS = [0, 2, 3, 5].map((index) => `user${index}_x`);

const shortName = ({ name }) => name.split(' ')[0];

const isOffered = ({ line }) => line.includes('📩');

const isRegular = ({ members }, { name }) =>
  REGULARS.includes(members.find((one) => shortName(one) === name)?.username);

function regularsFault(stage, { event, starts, list }, posts, rows, free) {
  const ahead = starts - event.regularsUntil - stage.bot.clock.now();
  const kept = posts[0].text.includes('\n⭐');
  if (kept && !(ahead > -MINUTE)) return 'places are kept for too long';
  if (!kept && ahead > MINUTE) return 'places are not kept';
  // A start that was moved can bring the regulars' time back, and nobody loses a place by that.
  list.wasOpen ||= !kept || list.reordered || list.opens !== undefined || event.moved > 0;
  const early = rows.find(
    (row) => !row.waits && !isRegular(stage, row) && !/✍️|⏩/u.test(row.line),
  );
  if (kept && !list.wasOpen && early) return `${early.name} has a place that is kept`;
  const isOwed = (row) => row.waits && !isOffered(row) && isRegular(stage, row);
  return kept && free > 0 && rows.some(isOwed) ? 'a regular waits beside a free place' : undefined;
}

export const places = {
  draw(random, event) {
    if (event.ownPlaces || event.ownOrder) return;
    if (random.chance(0.15)) event.regularsUntil = random.between(2, 8) * MINUTE;
    if (random.chance(0.2) && event.capacity) event.confirm = random.pick([2, 30]) * MINUTE;
    if (random.chance(0.2)) event.late = random.between(5, 30) * MINUTE;
    if (event.regularsUntil || event.confirm) event.gated = event.ownOrder = event.ownPlaces = true;
  },

  lines: ({ regularsUntil, confirm, late }) =>
    [
      regularsUntil && `regulars: @${REGULARS.join(', @')}`,
      regularsUntil && `regulars until: ${regularsUntil / MINUTE} min before`,
      confirm && `confirm: ${confirm / MINUTE} min`,
      late && `late: ${late / MINUTE} min`,
    ].filter(Boolean),

  /** Someone takes the place that they are offered, unless it may be about to pass on. */
  act(stage, occurrence) {
    const { key, group, event, list, starts } = occurrence;
    if (!event.confirm) return false;
    const row = rowsIn(shownPosts(group, key)).find(
      (one) => isOffered(one) && one.status !== 'done',
    );
    const who = stage.members.find((one) => shortName(one) === row?.name);
    const offer = noticesIn(group.first.current).findLast(
      (one) => keyOf(one) === key && one.text.includes('is free') && one.mentioned().includes(who),
    );
    const now = stage.bot.clock.now();
    if (!offer || offer.date + event.confirm < now + 20 * MINUTE || starts < now + 60 * MINUTE)
      return false;
    if (offer.reactions.length > 0 || !offer.canReact(who, '👍')) return false;
    stage.tell(`${key}: ${row.name} 👍 on offer ${offer.id}`);
    offer.react(who, '👍');
    list.rule(row.name, 'in');
    return () =>
      rowsIn(shownPosts(group, key)).findLast(({ name }) => name === row.name)?.waits !== false &&
      `${key} should give ${row.name} the place`;
  },

  fault(stage, occurrence, posts, rows) {
    const { event, list, starts } = occurrence;
    if (!event.gated || list.cancelled || posts[0].text.includes('\n🎲')) return undefined;
    const offered = rows.filter(isOffered);
    if (offered.length > 0 && (!event.confirm || stage.bot.clock.now() > starts + MINUTE))
      return 'a place is wrongly on offer';
    if (offered.some(({ waits }) => !waits)) return 'someone with a place is offered one';
    const held = rows.filter((row) => !row.waits || offered.includes(row));
    if (held.length > event.capacity) return 'more places are offered than are free';
    if (isRecord(stage, occurrence, MINUTE)) return undefined;
    const free = (event.capacity ?? Infinity) - held.reduce((sum, row) => sum + row.party, 0);
    const isIdle = rows.some((row) => !held.includes(row) && row.needs <= free);
    if (isIdle && !posts[0].text.includes('\n⭐')) return 'a place is neither given nor offered';
    return regularsFault(stage, occurrence, posts, rows, free);
  },
};
