import { rolesText, statsOf } from '../../../history/stats.js';
import { nameOf } from '../../../roster/name.js';
import { answersOnly } from '../command.js';
import { historyOf } from '../history.js';
import { freeText, optional } from '../parameters.js';

const MOST_PEOPLE = 40;

export const statsCommand = answersOnly({
  who: 'anyone',
  takes: [{ ...optional(freeText('')), label: '[EVENT] [FROM..UNTIL]' }],
  async run(call, which = '') {
    const { known, words, message } = call;
    const people = statsOf(await historyOf(call, which), known.clock.now());
    const shown = people.filter(
      ({ person }, index) => index < MOST_PEOPLE || person.id === message.from.id,
    );
    const number = new Intl.NumberFormat(words.locale, { maximumFractionDigits: 1 });
    const lines = shown.map(
      ({ person, signUps, attended, absent, averagePlace, leftLate, roles }) => {
        const place = averagePlace === undefined ? '–' : number.format(averagePlace);
        // Everyone's roles would not fit into one message.
        const own = person.id === message.from.id ? rolesText(roles) : '';
        return `${nameOf(person)}: ${[signUps, attended, absent, place, leftLate ?? []].flat().join(' · ')}${own}`;
      },
    );
    const more =
      people.length > shown.length ? [words.poll.more(people.length - shown.length)] : [];
    const late = people[0]?.leftLate === undefined ? '' : ` · ${words.places.leftLate}`;
    return { text: [`📊 ${words.reply.statsHead}${late}`, ...lines, ...more].join('\n') };
  },
});
