import { rolesText, ruleColumns, statsOf } from '../../../history/stats.js';
import { nameAmong } from '../../../render/label.js';
import { refuse } from '../../typed/refusal.js';
import { answersOnly } from '../command.js';
import { historyOf } from '../history.js';
import { freeText, optional } from '../parameters.js';

const MOST_PEOPLE = 40;
const ROOM_FOR_LINES = 3200;

export const statsCommand = answersOnly({
  who: 'anyone',
  takes: [{ ...optional(freeText('')), label: '[EVENT] [FROM..UNTIL]' }],
  async run(call, which = '') {
    const { known, words, message } = call;
    const lists = await historyOf(call, which);
    const people = statsOf(lists, known.clock.now());
    if (people.length === 0) refuse(words.reply.noHistory);
    const everyone = people.map(({ person }) => person);
    const number = new Intl.NumberFormat(words.locale, { maximumFractionDigits: 1 });
    const headings = ruleColumns(lists).map(({ heading }) => heading(words));
    const { reply } = words;
    let room = ROOM_FOR_LINES;
    const lines = people.flatMap((stats, index) => {
      const { person, signUps, attended, absent, averagePlace = 0, byRule, roles } = stats;
      const isOwn = person.id === message.from.id;
      const figures = [absent, ...Object.values(byRule), averagePlace];
      const labelled = [reply.missed, ...headings, reply.averagePlace].flatMap((label, at) =>
        figures[at] ? `${label} ${number.format(figures[at])}` : [],
      );
      // Everyone's roles would not fit into one message.
      const line = `${nameAmong(person, everyone)}: ${[reply.came(attended, signUps), ...labelled].join(' · ')}${isOwn ? rolesText(roles) : ''}`;
      room -= line.length;
      return (index < MOST_PEOPLE && room > 0) || isOwn ? line : [];
    });
    const more =
      people.length > lines.length ? [words.poll.more(people.length - lines.length)] : [];
    return { text: [`📊 ${reply.statsHead}`, ...lines, ...more].join('\n') };
  },
});
