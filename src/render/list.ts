/** A list as the messages that show it. */
import type { RichText } from '../chat/message.js';
import { meaningsInUse } from '../config/emoji.js';
import { MEANINGS, type Locale } from '../config/types.js';
import { WORDS } from '../languages/index.js';
import { kindOf } from '../list/kinds.js';
import { inert } from '../list/people/names.js';
import { expectedOn, unansweredOn } from '../list/unanswered.js';
import { awaitsDraw, closesAt, drawAt, isFixed } from '../list/phases.js';
import { headCount, partyOf, seatsTaken } from '../list/rows.js';
import { capacityOf, hasParts } from '../list/seating/parts.js';
import { shownRows } from '../list/seating/places.js';
import type { Occurrence } from '../list/types.js';
import { rulesOn } from '../rules/index.js';
import { ruleLines } from './by-rules.js';
import { changedLines } from './changed.js';
import { dateOf } from './dates.js';
import { failedTapLines, type Tapped } from './failed-taps.js';
import { clipped, postText } from './head.js';
import type { Line } from './line.js';
import { joinHint } from './parts.js';
import { linesOf, pointedAt } from './rows.js';
import { LONGEST_MESSAGE, MOST_ENTITIES, SIGN } from './signs.js';
import { MOST_UNFOLDED, unansweredText } from './unanswered.js';

export interface Page {
  content: RichText;
  /** The same without people. A post is sent like this, so that no name in it pings anyone. */
  blank: RichText;
  /** The number of the page's first row, and who stands in each row. */
  firstRow: number;
  people: string[];
  /** Who has the pointer. */
  turn?: string | undefined;
}

/** How one group sees an occurrence. */
export interface View extends Locale {
  shared: boolean;
  /** It names only its own members among those who have not answered. */
  groupId?: string | undefined;
  /** The emoji that the group allows, if it does not allow all. */
  allowed?: string[] | undefined;
  tapped?: Tapped | undefined;
  /** No page will be added, so the last one counts the people who do not fit. */
  isFinal?: boolean | undefined;
}

export const LONGEST_REASON = 200;
export const LONGEST_PLACE = 300;

/** At least as many as Telegram will find and link in a text. */
const linksIn = (text: string) => text.match(/[@/#$]\S+|\S+\.\p{L}{2}\S*/gu)?.length ?? 0;

function peopleComing(occurrence: Occurrence): number {
  const rows = shownRows(occurrence);
  return awaitsDraw(occurrence)
    ? rows.reduce((sum, entry) => sum + partyOf(entry), 0)
    : seatsTaken(rows);
}

/** How many more must sign up. Those whom a rule keeps waiting already have. */
export function peopleMissing(occurrence: Occurrence): number {
  const { minimum = 0 } = occurrence.settings;
  const isGated = rulesOn(occurrence.settings).some(({ places }) => places && 'gate' in places);
  const countsWaiting = isGated && !occurrence.started;
  return minimum - (countsWaiting ? headCount(shownRows(occurrence)) : peopleComing(occurrence));
}

export function tallyOf(occurrence: Occurrence, locale: Locale): string[] {
  const capacity = capacityOf(occurrence);
  const words = WORDS[locale.language].post;
  const coming = peopleComing(occurrence);
  const counted = capacity !== undefined && coming <= capacity;
  const missing = peopleMissing(occurrence);
  const wanted = missing > 0 && !occurrence.ended && !occurrence.cancelled;
  return [
    ...(counted ? [words.places(coming, capacity)] : coming > 0 ? [words.signedUp(coming)] : []),
    ...(wanted ? [words.missing(missing)] : []),
  ];
}

/** One line for a list or poll that takes no more answers. */
export function outcomeOf(
  { cancelled, ended }: Partial<Pick<Occurrence, 'cancelled' | 'ended'>>,
  locale: Locale,
): string | undefined {
  const words = WORDS[locale.language].post;
  if (!cancelled) return ended ? `${SIGN.ended} ${words.ended}` : undefined;
  const reason = cancelled.reason ? `: ${inert(cancelled.reason, LONGEST_REASON)}` : '';
  return `${SIGN.cancelled} ${words.cancelled}${reason}`;
}

function stateOf(occurrence: Occurrence, view: View): string[] {
  const words = WORDS[view.language].post;
  const closes = closesAt(occurrence);
  const drawn = occurrence.settings.order === 'fair' ? words.drawnFairly : words.drawn;
  const outcome = outcomeOf(occurrence, view);
  const lot = occurrence.byLot ? [`${SIGN.drawn} ${drawn}`] : [];
  // A cancelled list can come back, and its post must then still tell that it was drawn.
  if (outcome !== undefined) return [outcome, ...(occurrence.cancelled ? lot : [])];
  return [
    awaitsDraw(occurrence) &&
      `${SIGN.drawPending} ${words.drawAt(dateOf(drawAt(occurrence), view))}`,
    ...lot,
    occurrence.closed && `${SIGN.closed} ${words.closed}`,
    !occurrence.closed && closes < occurrence.ends && `⏰ ${words.closesAt(dateOf(closes, view))}`,
    view.shared && `${SIGN.shared} ${words.shared}`,
  ].filter((line) => typeof line === 'string');
}

function legendOf(occurrence: Occurrence, view: View): string[] {
  if (occurrence.ended || occurrence.cancelled) return [];
  const { settings } = occurrence;
  const words = WORDS[view.language];
  const used = meaningsInUse(settings);
  const takesNo = kindOf(settings).apart.includes('no') || expectedOn(occurrence).length > 0;
  const hints = MEANINGS.filter((meaning) => used.includes(meaning))
    .filter((meaning) => meaning !== 'no' || takesNo)
    .filter((meaning) => view.allowed?.includes(settings.reactions[meaning]) ?? true)
    .map(
      (meaning) =>
        (meaning === 'join' ? joinHint(occurrence, view, view.allowed) : undefined) ??
        `${settings.reactions[meaning]} ${words.legend[meaning]}`,
    );
  if (isFixed(occurrence)) return [hints.join(' · ')];
  if (!occurrence.carried) return [[...hints, words.legend.leave].join(' · ')];
  return [hints.join(' · '), `${SIGN.carried} ${words.post.carried(settings.reactions.no)}`];
}

function paragraphsOf(lines: Line[]): string[][] {
  const paragraphs: string[][] = [];
  lines.forEach(({ text, section }, index) => {
    if (index === 0 || section !== lines[index - 1]?.section) {
      paragraphs.push(section === undefined ? [] : [section]);
    }
    paragraphs.at(-1)?.push(text);
  });
  return paragraphs;
}

/** How many of `lines` fit into a message that holds `frame`, and so many styled spans, already. */
function fitting(lines: Line[], frame: string, styles: number): number {
  let room = LONGEST_MESSAGE - frame.length;
  let links = MOST_ENTITIES - styles - linksIn(frame);
  for (const [index, { text, section }] of lines.entries()) {
    const opens = index === 0 || section !== lines[index - 1]?.section;
    room -= text.length + 1 + (opens ? (section?.length ?? 0) + 2 : 0);
    links -= text.split('@').length - 1;
    if (room < 0 || links < 0) return index;
  }
  return lines.length;
}

/** As many pages as the list needs, and at least `atLeast`. */
export function listPages(occurrence: Occurrence, view: View, atLeast: number): Page[] {
  const { where, description } = occurrence.settings;
  const about = [where && `📍 ${clipped(where, LONGEST_PLACE)}`, description].flatMap((line) =>
    line ? [line] : [],
  );
  const state = [
    ...changedLines(occurrence.changed, view),
    ...stateOf(occurrence, view),
    ...ruleLines(occurrence, view, 'post'),
  ];
  const legend = [...failedTapLines(occurrence, view), ...legendOf(occurrence, view)];
  const tally = tallyOf(occurrence, view);
  const turn = pointedAt(occurrence, shownRows(occurrence))[0]?.person.id;
  const unanswered = (occurrence.cancelled ? [] : unansweredOn(occurrence)).filter(
    ({ via }) => via === (view.groupId ?? via),
  );
  const pages: Page[] = [];
  let rest = linesOf(occurrence, view);
  let firstRow = 1;
  while (rest.length > 0 || pages.length < Math.max(1, atLeast)) {
    const page = pages.length;
    const text = (body: string[][]) =>
      page === 0
        ? postText(occurrence, view, page, tally, [about, state, ...body, legend])
        : postText(occurrence, view, page, [], [[], ...body]);
    const blank = text([]);
    // The rows go first. Those who have not answered get the room that is left, and no page of their own.
    const foot = (room: number) =>
      page === 0 && unanswered.length > 0
        ? [unansweredText(unanswered, WORDS[view.language], room)]
        : [];
    const fit = (more: string[]) => fitting(rest, text([more, foot(0)]).text, 1 + foot(0).length);
    const isCut = view.isFinal === true && page + 1 >= atLeast && fit([]) < rest.length;
    const more = (from: number) =>
      isCut ? [WORDS[view.language].poll.more(rest.length - from)] : [];
    const lines = rest.slice(0, fit(more(0)));
    const unshown = more(lines.length);
    rest = isCut ? [] : rest.slice(lines.length);
    const emptied = page > 0 && lines.length === 0;
    const body = emptied
      ? [[WORDS[view.language].post.emptyPage]]
      : [...paragraphsOf(lines), unshown];
    const people = lines.flatMap(({ personId }) => personId ?? []);
    const [names] = foot(LONGEST_MESSAGE - text(body).text.length - '\n\n'.length);
    const content = text(names === undefined ? body : [...body, [names]]);
    if (names !== undefined && unanswered.length > MOST_UNFOLDED) {
      const offset = content.text.lastIndexOf(names);
      content.entities.push({ type: 'folded', offset, length: names.length });
    }
    // Free times and empty roles name nobody, so they need no edit after the post.
    const isNameless =
      hasParts(occurrence) &&
      people.length + occurrence.list.aside.length + unanswered.length === 0;
    pages.push({ content, blank: isNameless ? content : blank, firstRow, people, turn });
    firstRow += people.length;
  }
  return pages;
}
