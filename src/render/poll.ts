/** A date poll as the messages that show it. */
import type { Person } from '../chat/person.js';
import { closesAt } from '../list/phases.js';
import {
  bestDates,
  maybes,
  noneEmoji,
  refusals,
  suitedByNone,
  supporters,
} from '../list/answers/polls.js';
import type { Occurrence, Poll } from '../list/types.js';
import { capitalised, dateOf, spanOf } from './dates.js';
import { shownName } from './direction.js';
import { clipped, postText } from './head.js';
import { LONGEST_PLACE, outcomeOf, type Page, type View } from './list.js';
import { SIGN } from './signs.js';
import { WORDS, type Words } from '../languages/index.js';

/** Characters of one message that names may take. */
const ROOM_FOR_NAMES = 2600;

function namesOf(rows: { person: Person }[], room: number, words: Words): string[] {
  const names: string[] = [];
  let left = room;
  for (const { person } of rows) {
    left -= shownName(person).length + 2;
    if (left < 0) break;
    names.push(shownName(person));
  }
  const more = rows.length > names.length ? ` ${words.poll.more(rows.length - names.length)}` : '';
  return rows.length > 0 ? [names.join(', ') + more] : [];
}

function footerOf(occurrence: Occurrence, poll: Poll, view: View): string[] {
  const words = WORDS[view.language];
  const picked = poll.picked === undefined ? undefined : poll.dates[poll.picked];
  if (picked) return [`${SIGN.ended} ${words.poll.picked(spanOf(picked, view))}`];
  if (occurrence.cancelled) return [outcomeOf(occurrence, view) ?? ''];
  if (occurrence.ended) return [`${SIGN.ended} ${words.poll.ended}`];
  if (occurrence.closed) return [`${SIGN.closed} ${words.polls.closed}`];
  const closes = closesAt(occurrence);
  const { join, maybe, no } = occurrence.settings.reactions;
  const hint = (emoji: string | undefined, meaning: string) =>
    emoji === undefined || view.allowed?.includes(emoji) === false ? [] : [`${emoji} ${meaning}`];
  const hints = poll.spread
    ? [
        `${join} ${words.poll.suits}`,
        ...hint(maybe, words.legend.maybe),
        ...hint(no, words.polls.doesNotSuit),
      ]
    : [words.poll.choose, ...hint(noneEmoji(poll, occurrence.settings), words.polls.ifNoneSuits)];
  return [
    ...(closes < occurrence.ends ? [`⏰ ${words.polls.closesAt(dateOf(closes, view))}`] : []),
    hints.join(' · '),
    ...(occurrence.carried ? [`${SIGN.carried} ${words.post.carriedVotes}`] : []),
  ];
}

export function pollPages(occurrence: Occurrence, poll: Poll, view: View): Page[] {
  const words = WORDS[view.language];
  const best = bestDates(poll);
  const star = (index: number) => (best.includes(index) ? [`⭐ ${words.poll.best}`] : []);
  const footer = footerOf(occurrence, poll, view);
  const { where, description, reactions } = occurrence.settings;
  const details = [where && `📍 ${clipped(where, LONGEST_PLACE)}`, description];
  const about = poll.described ? details.flatMap((line) => (line ? [line] : [])) : [];
  const room = ROOM_FOR_NAMES - about.join('').length;
  const lead = (index: number) => (index === 0 ? about : []);
  const page = (index: number, notes: string[], body: string[][], bare: string[][]): Page => ({
    content: postText(occurrence, view, index, notes, [lead(index), ...body, footer]),
    blank: postText(occurrence, view, index, [], [lead(index), ...bare, footer]),
    firstRow: 1,
    people: [],
  });

  if (poll.spread) {
    const { join, maybe, no } = reactions;
    const answers = (emoji: string, rows: { person: Person }[]) =>
      namesOf(rows, room / 3, words).map((names) => `${emoji} ${rows.length}: ${names}`);
    return poll.dates.map((date, index) => {
      const lines = [
        ...answers(join, supporters(date)),
        ...answers(maybe, maybes(date.list)),
        ...answers(no, refusals(date.list)),
      ];
      return page(index, star(index), [lines], []);
    });
  }
  const labels = poll.dates.map(
    (date, index) => `${index + 1}. ${date.emoji} ${capitalised(spanOf(date, view))}`,
  );
  const unsuited = suitedByNone(poll);
  const share = room / (poll.dates.length + Math.sign(unsuited.length));
  const none = namesOf(unsuited, share, words).flatMap((names) => [
    `${reactions.no} ${words.polls.noneSuits} · ${unsuited.length}`,
    names,
  ]);
  const tallies = poll.dates.map((date, index) => {
    const votes = supporters(date);
    return [
      [labels[index], ...(votes.length > 0 ? [votes.length] : []), ...star(index)].join(' · '),
      ...namesOf(votes, share, words),
    ];
  });
  const bare = labels.map((label) => [label]);
  return [page(0, [], [...tallies, none], bare)];
}
