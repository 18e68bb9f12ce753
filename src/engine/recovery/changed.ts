/** Changes to single dates, taken back from the posts and the answers that show them. */
import type { Message } from '../../chat/message.js';
import type { Event } from '../../config/types.js';
import { changeIn, nameInNote, startsIn } from '../../render/changed.js';
import { clipped, titleOf } from '../../render/head.js';
import { LONGEST_PLACE } from '../../render/list.js';
import { cancellationIn, hasSign, isFirstPage, titleIn } from '../../render/read-back.js';
import {
  applyChange,
  changedBy,
  plannedOf,
  withStated,
  type DateChange,
  type Plan,
} from '../../roster/date-change.js';
import { newOccurrence } from '../../roster/phases.js';
import { opensOf } from '../../schedule/starts.js';
import type { Copy, OccurrenceRecord } from '../../store/state.js';
import { changeList, storeDate } from '../changes/change-date.js';
import { hashOf } from '../state/hash.js';
import type { Known } from '../state/known.js';
import type { Tx } from '../state/ledger.js';
import { currentPost } from '../state/lookup.js';
import type { Opening } from '../state/opening.js';
import {
  activeEvents,
  datesAt,
  isSamePlan,
  listOf,
  nextTimings,
  planOf,
  storedDates,
  withChange,
  type Upcoming,
} from '../state/upcoming.js';
import { keyIn, readSettings } from '../typed/keys.js';
import { chainsOf, freeStrays, shownAt } from './strays.js';

/** What a message says of a date with these settings: its usual start, and its change if any. */
function readDate({ text, date: now }: Message, usual: Plan['settings']) {
  const shown = changeIn(text);
  const read = shown?.lines.length ? readSettings(shown.lines, usual, { now }) : undefined;
  const settings = read?.ok ? read.stated : {};
  const dates = startsIn(text, withStated(usual, settings), now);
  if (!dates) return undefined;
  const { starts, movedFrom } = dates;
  if (!shown) return { usualStart: starts, change: undefined };

  const { where, description, lines } = shown;
  // The answer about a date with no post shows a place or a description only if that was changed.
  const isPost = nameInNote(text) === undefined;
  const usualPlace = usual.where && clipped(usual.where, LONGEST_PLACE);
  if (isPost ? where !== usualPlace : where) settings.where = where ?? null;
  if (isPost ? description !== usual.description : description)
    settings.description = description ?? null;
  const opens =
    read?.ok && lines.map(keyIn).includes('opens')
      ? opensOf(read.event, { number: 1, at: starts })
      : undefined;
  const change: DateChange = {
    starts: movedFrom === undefined ? undefined : starts,
    lead: opens && starts - opens,
    settings,
    lines,
  };
  return { usualStart: movedFrom ?? starts, change };
}

/** The message that the first of a line of posts answers. */
function rootOf(strays: Message[], { replyTo }: Message): number | undefined {
  const earlier = strays.find(({ id }) => id === replyTo);
  return earlier ? rootOf(strays, earlier) : replyTo;
}

/** The newest first page among the posts that follow from a message. */
function latestAfter(strays: Message[], id: number | undefined): Message | undefined {
  const follows = (stray: Message | undefined): boolean =>
    stray !== undefined &&
    (stray.id === id ||
      stray.replyTo === id ||
      follows(strays.find((one) => one.id === stray.replyTo)));
  return id === undefined
    ? undefined
    : strays.findLast((one) => isFirstPage(one.text) && follows(one));
}

/** The date of this event that a message is about, with the change that it shows. */
function dateShown({ state }: Known, groupId: string, event: Event, stray: Message): Upcoming[] {
  const read = readDate(stray, event.settings);
  if (!read) return [];
  const { usualStart, change } = read;
  const unskipped = { ...event, skip: [] };
  const [usual] = datesAt(state, groupId, [unskipped], usualStart);
  const name = nameInNote(stray.text);
  // A moved list goes on even if its usual time has been taken out of the config since.
  const isMovedList = name === undefined && change?.starts !== undefined;
  const [like] = !isMovedList ? [] : nextTimings(state, groupId, unskipped, usualStart, 1);
  const timing =
    usual?.timing ??
    (like &&
      applyChange({ ...event, timing: like }, { starts: usualStart, settings: {}, lines: [] })
        .timing);
  if (!timing) return [];
  const date = withChange({ event, timing }, change);
  const { settings } = date.event;
  if (name !== undefined)
    return name === settings.name ? [{ ...date, cancelled: cancellationIn(stray.text, {}) }] : [];
  const title = titleOf(newOccurrence(settings, date.timing, stray.date), settings);
  const isOwn = !hasSign(stray.text, 'shared') || settings.alsoIn.length > 0;
  return isOwn && title === titleIn(stray.text) ? [date] : [];
}

const changesIn = ({ changed }: Upcoming) => Object.keys(changed?.change.settings ?? {}).length;

/** Stores again what the newest message about each date of the config says of it. */
export function restoreChangedDates(tx: Tx, groupId: string): void {
  const { strays, origins } = tx.watch(groupId);
  const isCommanded = (post: Message) => origins.some(({ id }) => id === rootOf(strays, post));
  const isFollowed = ({ id }: Message) =>
    strays.some((one) => one.replyTo === id && isFirstPage(one.text));
  for (const stray of strays.toSorted((a, b) => shownAt(a) - shownAt(b))) {
    const stored = storedDates(tx.state, groupId);
    // A post that shows no change matters only if it shows that one was undone.
    const mayUndo = stored.length > 0 && shownAt(stray) > Math.min(...stored.map(({ at }) => at));
    const tells = isFirstPage(stray.text)
      ? (hasSign(stray.text, 'changed') || mayUndo) && !isFollowed(stray) && !isCommanded(stray)
      : nameInNote(stray.text) !== undefined;
    if (!tells) continue;
    // Of two events with one name and one time, it is about the one that it resembles.
    const [date] = activeEvents(tx.state, groupId)
      .flatMap((event) => dateShown(tx, groupId, event, stray))
      .sort((a, b) => changesIn(a) - changesIn(b));
    if (!date || listOf(tx.state, groupId, date)) continue;
    const known = stored.find(({ planned }) => isSamePlan(planned, planOf(date)));
    const isNews = known ? known.at < shownAt(stray) : (date.changed ?? date.cancelled);
    if (isNews) storeDate(tx, groupId, date, shownAt(stray));
  }
}

/** The list that a command made, with the change that its post shows. */
export function asChanged(known: Known, opening: Opening): Opening {
  const post = latestAfter(known.watch(opening.groupId).strays, opening.replyTo);
  const read = post && !opening.poll ? readDate(post, opening.settings) : undefined;
  if (read?.usualStart !== opening.timing.starts) return opening;
  const planned = { settings: opening.settings, timing: opening.timing };
  return {
    ...opening,
    ...applyChange(planned, read.change),
    changed: changedBy(planned, read.change),
  };
}

/** A post that answers none that the list knows, as after a deletion, is known by its usual date. */
function postAtOtherTime(known: Known, list: OccurrenceRecord, copy: Copy): Message | undefined {
  const planned = plannedOf(list);
  const shows = ({ text }: Message, { settings, timing }: Plan) =>
    titleOf(newOccurrence(settings, timing, timing.opens), settings) === titleIn(text);
  const posts = freeStrays(known, list.groupId).filter(({ text }) => isFirstPage(text));
  if (chainsOf(known, list, copy).some(({ page }) => page === 0)) return undefined;
  return posts.findLast((post) => {
    const read = readDate(post, planned.settings);
    return (
      read?.usualStart === planned.timing.starts && shows(post, applyChange(planned, read.change))
    );
  });
}

/** A list from a backup takes the change that its post has got or lost since. Its people know of it. */
export function restoreChange(tx: Tx, id: string): void {
  const list = tx.state.occurrences[id];
  const copy = list?.copies[0];
  if (!list || !copy || list.poll) return;
  const { strays } = tx.watch(list.groupId);
  if (strays.length === 0) return;
  const own = currentPost(copy);
  const post =
    own?.messageId === undefined
      ? postAtOtherTime(tx, list, copy)
      : latestAfter(strays, own.messageId);
  if (!post || own?.versions.some(({ hash }) => hash === hashOf(post.text))) return;
  const read = readDate(post, plannedOf(list).settings);
  if (!read || (!read.change && !list.changed)) return;
  changeList(tx, list, read.change);
  tx.editOccurrence(id, ({ copies }) => {
    for (const [index, draft] of copies.entries())
      draft.notices = list.copies[index]?.notices ?? [];
  });
}
