/** A date poll as the messages that show it. */
import type { Person } from '../chat/person.js';
import { nameOf } from '../roster/name.js';
import { bestDates, maybes, supporters } from '../roster/poll.js';
import type { Occurrence, Poll } from '../roster/types.js';
import { capitalised, dateOf } from './dates.js';
import { postText } from './head.js';
import { outcomeOf, type Page, type View } from './list.js';
import { SIGN } from './signs.js';
import { WORDS, type Words } from './words/index.js';

/** Characters of one message that names may take. */
const ROOM_FOR_NAMES = 2600;

function namesOf(rows: { person: Person }[], room: number, words: Words): string[] {
  const names: string[] = [];
  let left = room;
  for (const { person } of rows) {
    left -= nameOf(person).length + 2;
    if (left < 0) break;
    names.push(nameOf(person));
  }
  const more = rows.length > names.length ? ` ${words.poll.more(rows.length - names.length)}` : '';
  return rows.length > 0 ? [names.join(', ') + more] : [];
}

function footerOf(occurrence: Occurrence, poll: Poll, view: View): string[] {
  const words = WORDS[view.language];
  const picked = poll.picked === undefined ? undefined : poll.dates[poll.picked];
  if (picked) return [`${SIGN.ended} ${words.poll.picked(dateOf(picked.starts, view))}`];
  if (occurrence.cancelled) return [outcomeOf(occurrence, view) ?? ''];
  if (occurrence.ended) return [`${SIGN.ended} ${words.poll.ended}`];
  const { join, maybe } = occurrence.settings.reactions;
  const maybeHint =
    view.allowed?.includes(maybe) === false ? '' : ` · ${maybe} ${words.legend.maybe}`;
  return [
    poll.spread ? `${join} ${words.poll.suits}${maybeHint}` : words.poll.choose,
    ...(occurrence.carried ? [`${SIGN.carried} ${words.post.carriedVotes}`] : []),
  ];
}

export function pollPages(occurrence: Occurrence, poll: Poll, view: View): Page[] {
  const words = WORDS[view.language];
  const best = bestDates(poll);
  const star = (index: number) => (best.includes(index) ? [`⭐ ${words.poll.best}`] : []);
  const footer = footerOf(occurrence, poll, view);
  const page = (index: number, notes: string[], body: string[][], bare: string[][]): Page => ({
    content: postText(occurrence, view, index, notes, [[], ...body, footer]),
    blank: postText(occurrence, view, index, [], [[], ...bare, footer]),
    firstRow: 1,
    people: [],
  });

  if (poll.spread) {
    const { join, maybe } = occurrence.settings.reactions;
    const answers = (emoji: string, rows: { person: Person }[]) =>
      namesOf(rows, ROOM_FOR_NAMES / 2, words).map((names) => `${emoji} ${rows.length}: ${names}`);
    return poll.dates.map((date, index) => {
      const lines = [...answers(join, supporters(date)), ...answers(maybe, maybes(date.list))];
      return page(index, star(index), [lines], []);
    });
  }
  const labels = poll.dates.map(
    ({ emoji, starts }, index) => `${index + 1}. ${emoji} ${capitalised(dateOf(starts, view))}`,
  );
  const tallies = poll.dates.map((date, index) => {
    const votes = supporters(date);
    return [
      [labels[index], ...(votes.length > 0 ? [votes.length] : []), ...star(index)].join(' · '),
      ...namesOf(votes, ROOM_FOR_NAMES / poll.dates.length, words),
    ];
  });
  const bare = labels.map((label) => [label]);
  return [page(0, [], tallies, bare)];
}
