import { rolesText, ruleColumns, statsOf } from '../../../history/stats.js';
import { identityOf } from '../../../list/people/names.js';
import { nameAmong } from '../../../render/label.js';
import { fitting, namingOf } from '../../typed/person.js';
import { Refusal, refuse } from '../../typed/refusal.js';
import type { TellCall } from '../call.js';
import { answersOnly } from '../command.js';
import { historyOf } from '../history.js';
import { freeText, optional } from '../parameters.js';

const MOST_PEOPLE = 40;
const ROOM_FOR_LINES = 3200;

/** Words that name no event can name a person, as in `/q stats me`. */
async function askedAbout(call: TellCall, which: string) {
  try {
    return { lists: await historyOf(call, which) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const lists = await historyOf(call, '');
    const { from } = call.message;
    const everyone = [...statsOf(lists, call.known.clock.now()).map(({ person }) => person), from];
    const named = fitting(namingOf(call.terms), everyone, from.id).map(identityOf);
    if (named.length === 0) throw error;
    return { lists, named };
  }
}

export const statsCommand = answersOnly({
  who: 'anyone',
  takes: [{ ...optional(freeText('')), label: '[EVENT] [FROM..UNTIL]' }],
  async run(call, which = '') {
    const { known, words, message } = call;
    const { lists, named } = await askedAbout(call, which);
    const all = statsOf(lists, known.clock.now());
    const everyone = all.map(({ person }) => person);
    const people = all.filter(({ person }) => named?.includes(identityOf(person)) ?? true);
    if (people.length === 0) refuse(words.reply.noHistory);
    const number = new Intl.NumberFormat(words.locale, { maximumFractionDigits: 1 });
    const headings = ruleColumns(lists).map(({ heading }) => heading(words));
    const { reply } = words;
    let room = ROOM_FOR_LINES;
    const lines = people.flatMap((stats, index) => {
      const { person, dates, attended, absent, waited, averagePlace = 0, byRule, roles } = stats;
      const isOwn = person.id === message.from.id;
      const figures = [absent, waited, ...Object.values(byRule), averagePlace];
      const labelled = [reply.missed, words.table.waited, ...headings, reply.averagePlace].flatMap(
        (label, at) => (figures[at] ? `${label} ${number.format(figures[at])}` : []),
      );
      const came = dates > 0 || labelled.length === 0 ? [reply.came(attended, dates)] : [];
      // Everyone's roles would not fit into one message.
      const line = `${nameAmong(person, everyone)}: ${[...came, ...labelled].join(' · ')}${isOwn ? rolesText(roles) : ''}`;
      room -= line.length;
      return (index < MOST_PEOPLE && room > 0) || isOwn ? line : [];
    });
    const more =
      people.length > lines.length ? [words.poll.more(people.length - lines.length)] : [];
    return { text: [`📊 ${reply.statsHead}`, ...lines, ...more].join('\n') };
  },
});
