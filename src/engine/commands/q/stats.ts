import { rolesText, ruleColumns, statsOf } from '../../../history/stats.js';
import { shownName } from '../../../render/direction.js';
import { nameAmong } from '../../../render/label.js';
import { refuse } from '../../typed/refusal.js';
import { answersOnly } from '../command.js';
import { historyOf } from '../history.js';
import { freeText, optional } from '../parameters.js';

const MOST_PEOPLE = 40;
const ROOM_FOR_LINES = 3200;
const BESIDE_A_NAME = 30;

export const statsCommand = answersOnly({
  who: 'anyone',
  takes: [{ ...optional(freeText('')), label: '[EVENT] [FROM..UNTIL]' }],
  async run(call, which = '') {
    const { known, words, message } = call;
    const lists = await historyOf(call, which);
    const people = statsOf(lists, known.clock.now());
    if (people.length === 0) refuse(words.reply.noHistory);
    let room = ROOM_FOR_LINES;
    const shown = people.filter(({ person }, index) => {
      room -= shownName(person).length + BESIDE_A_NAME;
      return (index < MOST_PEOPLE && room > 0) || person.id === message.from.id;
    });
    const everyone = people.map(({ person }) => person);
    const number = new Intl.NumberFormat(words.locale, { maximumFractionDigits: 1 });
    const lines = shown.map(
      ({ person, signUps, attended, absent, averagePlace, byRule, roles }) => {
        const place = averagePlace === undefined ? '–' : number.format(averagePlace);
        // Everyone's roles would not fit into one message.
        const own = person.id === message.from.id ? rolesText(roles) : '';
        return `${nameAmong(person, everyone)}: ${[signUps, attended, absent, place, ...Object.values(byRule)].join(' · ')}${own}`;
      },
    );
    const more =
      people.length > shown.length ? [words.poll.more(people.length - shown.length)] : [];
    const heads = [
      words.reply.statsHead,
      ...ruleColumns(lists).map(({ heading }) => heading(words)),
    ];
    return { text: [`📊 ${heads.join(' · ')}`, ...lines, ...more].join('\n') };
  },
});
