/** Commands that name people and lists, and near misses that must change nothing. */
import { holds, sayTo } from './acting.js';

export const names = {
  act(stage, occurrence) {
    const { random } = stage;
    const { key, event, list } = occurrence;
    const once = list.rows.filter(
      ({ name }) => list.rows.filter((row) => row.name === name).length === 1,
    );
    if (list.cancelled || once.length < 2) return false;
    if (random.chance(0.3)) {
      sayTo(
        stage,
        occurrence,
        random.pick(['/q remove @nobody2001', '/q remove Nobody 1', '/q remove 1 maybe']),
      );
      return holds(occurrence, list.rows);
    }
    const gone = [...new Set([random.pick(once), random.pick(once)])];
    const typed = gone.map(({ name }) => {
      const username = stage.members.find((one) => one.name.split(' ')[0] === name)?.username;
      return username && random.chance(0.5) ? `@${username}` : name.toLowerCase();
    });
    const isOnly = stage.occurrences().filter((one) => one.event === event).length === 1;
    const byName = isOnly && event.opens < 60 * 60_000 && random.chance(0.5);
    sayTo(stage, occurrence, `/queue remove ${byName ? `${event.name} ` : ''}${typed.join(', ')}`, {
      reply: !byName,
    });
    for (const { name } of gone) list.rule(name, 'off');
    stage.tell(`${key}: without ${gone.map(({ name }) => name)}`);
    return holds(
      occurrence,
      list.rows.filter((row) => !gone.includes(row)),
    );
  },
};
