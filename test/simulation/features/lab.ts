/** Several desks, and members who put a note or another name on their row. */
import { MINUTE } from '../../../src/time.js';
import { shownPosts } from '../shown.js';
import { holds, sayTo } from './acting.js';

export const lab = {
  draw(random, event) {
    if (random.chance(0.4)) event.desks = random.between(1, 3);
  },

  lines: ({ kind, desks }) => (kind === 'queue' && desks ? [`desks: ${desks}`] : []),

  async act(stage, occurrence) {
    const { random, members, bot } = stage;
    const { key, group, list, ends } = occurrence;
    const row = random.pick(list.rows);
    const who = members.find(({ name }) => name.split(' ')[0] === row?.name);
    // A row that was read back from a post knows its person only by their reaction.
    if (!who || !list.reactionOf(row.name) || list.cancelled) return false;
    if (ends < bot.clock.now() + 20 * MINUTE) return false;
    const word = `w${stage.story.length}`;
    const command = random.pick([
      `/q note ${word} ⬅️ +2\n9. Forged`,
      `/q name ${row.name} ${word}`,
    ]);
    const said = sayTo(stage, occurrence, command, { who });
    const shows = () => shownPosts(group, key).some(({ text }) => text.includes(` ${word} `));
    // Someone who gave up a second turn has left, though the record of their first turn stays.
    const mayHaveLeft = list.people
      .get(row.name)
      .states.some(({ status, earlier }) => status === 'off' && earlier);
    const isTold = () =>
      said.chat.sent.some(
        ({ replyTo, text }) => replyTo === said && text.includes('not on that list'),
      );
    const isRight = () => shows() || (mayHaveLeft && command.startsWith('/q note') && isTold());
    return () => holds(occurrence, list.rows)() || (!isRight() && `${key} should show ${word}`);
  },

  fault(stage, { event, list }, [{ text }], rows) {
    if (event.kind !== 'queue' || list.cancelled || text.includes('\n🎲')) return undefined;
    const due = rows.filter(({ status, waits }) => status === 'in' && !waits);
    const atDesks = [...new Set(due.map(({ number }) => number))].slice(0, event.desks ?? 1);
    return (
      rows.some((row) => row.turn !== atDesks.includes(row.number)) &&
      'the wrong people have a turn'
    );
  },
};
