import type { Person } from '../../../chat/person.js';
import { idsOf } from '../../../history/journal/people.js';
import { entryText, secondOf, worthTelling } from '../../../history/journal/text.js';
import { personBehind } from '../../../list/people/names.js';
import { awaitsDraw } from '../../../list/phases.js';
import { shownRows } from '../../../list/seating/places.js';
import { byRow, rowNumbers } from '../../../list/shared-rows.js';
import { capitalised, dayOf } from '../../../render/dates.js';
import { shownName } from '../../../render/direction.js';
import { clipped } from '../../../render/head.js';
import { outcomeOf } from '../../../render/list.js';
import type { JournalEntry, StoredEntry } from '../../../store/records/journal.js';
import type { OccurrenceRecord } from '../../../store/state.js';
import { creditsIn } from '../../state/credit.js';
import { fitting, namingOf } from '../../typed/person.js';
import { refuse } from '../../typed/refusal.js';
import { echo, type Term } from '../../typed/terms.js';
import { INFO, nameAndDate } from '../answers.js';
import type { TellCall } from '../call.js';
import { answersOnly } from '../command.js';
import { listsAskedAbout } from '../lists-asked-about.js';
import { asTerms, freeText, listedPerson } from '../parameters.js';
import { peopleOn } from '../people.js';

const MOST_LISTS = 3;
const MOST_PAYMENTS = 5;
const ROOM = 3800;
/** Fewer than the journal keeps, so that the gap covers whatever it has trimmed. */
const SHOWN = { first: 5, last: 15 };

/** The one whom the terms name, among those who are on the list or have been. */
function personMeant(
  call: TellCall,
  terms: Term[],
  list: OccurrenceRecord,
  entries: StoredEntry[],
) {
  const { message, words } = call;
  if (terms.length === 0) return message.from;
  const naming = namingOf(terms);
  if (naming.isMe) return message.from;
  const [inRow] = (awaitsDraw(list) ? [] : byRow(shownRows(list)))[(naming.row ?? 0) - 1] ?? [];
  if (inRow) return personBehind(inRow.person);
  const everyone = [...entries.flatMap(({ person }) => person ?? []), ...peopleOn([list])];
  const found = fitting(naming, [...new Map(everyone.map((one) => [one.id, one])).values()], '');
  const ids = idsOf(entries, ({ id }) => id === found[0]?.id).add(found[0]?.id ?? '');
  if (found.every(({ id }) => ids.has(id))) return found.at(-1);
  return refuse(words.names.whoseName(found.slice(0, 5).map(shownName).join(', ')));
}

/** Their own entries, and those of anyone whom an organizer has moved up since they came. */
function storyOf({ id }: Person, list: OccurrenceRecord, entries: StoredEntry[]) {
  const ids = idsOf(entries, (person) => person.id === id);
  const isOwn = ({ person }: StoredEntry) => ids.has(person?.id ?? '');
  const aimed = new Set(
    entries.flatMap(({ type, step, person }) =>
      type === 'organizer.decided' ? `${step} ${person?.id ?? ''}` : [],
    ),
  );
  const isJump = ({ step, person, place = Infinity, formerPlace = 0 }: StoredEntry) =>
    place < formerPlace && aimed.has(`${step} ${person?.id ?? ''}`);
  // A list that is older than the journal still knows when each of its people joined.
  const unrecorded = list.list.entries
    .filter(({ person }) => personBehind(person).id === id)
    .filter(
      ({ ticket }) => !entries.some(({ type, row }) => type === 'person.joined' && row === ticket),
    )
    .map(({ joinedAt }): JournalEntry => ({ type: 'person.joined', how: 'tap', at: joinedAt }));
  const first = unrecorded.length > 0 ? 0 : entries.findIndex(isOwn);
  const told = first === -1 ? [] : worthTelling(entries.slice(first));
  return [
    ...unrecorded,
    ...told.flatMap((one) => (isOwn(one) ? { ...one, person: undefined } : isJump(one) ? one : [])),
  ];
}

function linesOf(story: JournalEntry[], { locale }: TellCall): string[] {
  const isLong = story.length > SHOWN.first + SHOWN.last;
  const shown = isLong ? [...story.slice(0, SHOWN.first), ...story.slice(-SHOWN.last)] : story;
  return shown.flatMap((entry, index) => {
    const [day, previous] = [dayOf(entry.at, locale), shown[index - 1]];
    const who = entry.person ? `${shownName(entry.person)}: ` : '';
    return [
      ...(isLong && index === SHOWN.first ? ['…'] : []),
      ...(previous && dayOf(previous.at, locale) === day ? [] : [capitalised(day)]),
      `${secondOf(entry.at, locale)} ${who}${entryText(entry, locale)}`,
    ];
  });
}

/** The latest of what the person paid ahead in this group or got back, which is on no list. */
async function creditStory(call: TellCall, terms: Term[]): Promise<string[]> {
  const { known, store, groupId, message, words } = call;
  const listIds = creditsIn(known.state, groupId).flatMap(({ id, groupId: host }) =>
    host === groupId ? id : [],
  );
  if (listIds.length === 0) return [];
  const entries = (await store.journal({ listIds })).filter((one) => one.booking !== 'transfer');
  const holders = entries.flatMap(({ person }) => person ?? []);
  const once = [...new Map(holders.map((one) => [one.id, one])).values()];
  const naming = namingOf(terms);
  const [person, another] =
    terms.length === 0 || naming.isMe ? [message.from] : fitting(naming, once, message.from.id);
  if (!person || another) return [];
  const own = entries
    .filter((one) => one.person?.id === person.id)
    .map((one) => ({ ...one, person: undefined }));
  if (own.length === 0 || (person.id !== message.from.id && !(await call.organizes()))) return [];
  const lines = linesOf(own.slice(-MOST_PAYMENTS), call);
  return [[`${shownName(person)} · ${words.credit.head}`, ...lines].join('\n')];
}

/** With no list named, it tells of the open ones that the person was on, or else of their latest. */
export const historyCommand = answersOnly<[Term[]]>({
  who: 'anyone',
  takes: [asTerms(freeText('[NAME]'))],
  async run(call) {
    const { store, message, words } = call;
    const { lists, terms } = await listsAskedAbout(call, listedPerson('NAME'));
    const told: string[] = [];
    const without: OccurrenceRecord[] = [];
    let isRefused = false;
    let isOnLive = false;
    for (const list of lists) {
      if (told.length >= (list.ended ? 1 : MOST_LISTS)) break;
      const entries = await store.journal({ listIds: [list.id] });
      const person = personMeant(call, terms, list, entries);
      if (person?.id !== message.from.id && !(await call.organizes(list))) {
        isRefused = true;
        continue;
      }
      const story = person ? storyOf(person, list, entries) : [];
      const isLive = !list.ended && !list.cancelled;
      if (story.length === 0 && isLive) without.push(list);
      if (!person || story.length === 0) continue;
      isOnLive ||= isLive;
      const place = !awaitsDraw(list) && rowNumbers(shownRows(list)).get(person.id);
      const now = place && isLive ? [words.journal.now(words.journal.place(place))] : [];
      const head = `${shownName(person)} · ${nameAndDate(list, call)}`;
      const outcome = (list.cancelled && outcomeOf(list, call.locale)) ?? [];
      const text = [head, linesOf(story, call), now, outcome].flat().join('\n');
      if (told.length === 0 || [...told, text].join().length < ROOM) told.push(text);
    }
    const nothing =
      terms.length > 0 ? words.journal.nothingFor(echo(terms)) : words.journal.nothing;
    // A story of another date must not pass for one of the open list.
    if (told.length > 0 && !isOnLive)
      told.push(
        ...without.slice(0, MOST_LISTS).map((list) => `${nameAndDate(list, call)}\n${nothing}`),
      );
    told.push(...(await creditStory(call, terms)));
    if (told.length > 0) return { text: `${INFO} ${clipped(told.join('\n\n'), ROOM)}` };
    if (isRefused) refuse(words.journal.ownOnly);
    return refuse(nothing);
  },
});
