/** The promises, checked against what the world saw. Each check returns a fault or nothing. */
import { existsSync, readFileSync } from 'node:fs';
import { HOUR, MINUTE, SECOND } from '../../src/time.js';
import { answersIn, noticesIn, pageOf, postsIn } from '../support/chat.js';
import { FEATURES } from './features/index.js';
import { chatsOf, isRecord, keyOf, rowsIn, shownPosts } from './shown.js';
import { SECRET } from './stage.js';

const first = (items, check) => items.map(check).find(Boolean);

/** What may still be on its way, and so is checked again until things are quiet. */
export function listFault(stage, occurrence) {
  const { key, event, group, list, starts } = occurrence;
  const now = stage.bot.clock.now();
  return first([group, ...(event.guest ? [event.guest] : [])], (home) => {
    const posts = shownPosts(home, key);
    const where = `${key} in ${home.title}`;
    // One that had started when an edit brought it into the config is not posted.
    if (posts.length === 0) return list.optional ? undefined : `${where} is not posted`;
    if (posts.some((post, index) => pageOf(post) !== index + 1))
      return `${where} has the wrong pages`;
    const [{ text }] = posts;
    if (!text.startsWith(`${event.name}\n`)) return `${where} has an old name`;
    const time = new Date(starts + home.zone * HOUR).toISOString().slice(11, 16);
    if (!text.split('\n')[1].includes(time)) return `${where} has an old time`;
    if (text.includes('\n❌') !== !!list.cancelled) return `${where} is wrongly (not) cancelled`;
    if (text.includes('\n🏁')) return `${where} has ended early`;
    const rows = rowsIn(posts);
    if (rows.length === 0 && / · [1-9]\d* (signed|of)/.test(text.split('\n')[1]))
      return `${where} has no names yet`;
    const namesIn = (some) => some.map(({ name }) => name).join();
    const own = shownPosts(group, key);
    if (own.length > 0 && namesIn(rows) !== namesIn(rowsIn(own)))
      return `${where} differs from the list in ${group.title}`;
    const undrawn = text.includes('\n🎲');
    if (undrawn && now > starts + MINUTE) return `${where} is not drawn`;
    const taken = rows.reduce((sum, row) => sum + (row.waits ? 0 : row.party), 0);
    const free = (event.capacity ?? Infinity) - taken;
    const drawless = undrawn || (list.cancelled && event.order !== 'first-come');
    // A time that has passed stays booked, even if the capacity is then lowered.
    const keepsPast = event.slot && now > starts - MINUTE;
    if (!drawless && !keepsPast && free < 0) return `${where} is over capacity`;
    const promotes = !event.ownPlaces && !isRecord(stage, occurrence, MINUTE);
    if (promotes && rows.some((row) => row.waits && row.needs <= free))
      return `${where} has a place free`;
    for (const { inform } of FEATURES) inform?.(stage, occurrence, rows);
    const wrong =
      list.fault(rows) ?? first(FEATURES, ({ fault }) => fault?.(stage, occurrence, posts, rows));
    return wrong && `${where}: ${wrong}`;
  });
}

/** A paused group's posts stand still, and can look right by chance. So things are not quiet until it goes on. */
export async function pauseFault({ bot }) {
  if (!bot.running || bot.engine.status().groups.every(({ paused }) => !paused)) return undefined;
  const isPaused = ({ trouble }) => trouble && (trouble.retryAt ?? Infinity) > bot.clock.now();
  const group = Object.values((await bot.store.load()).groups).find(isPaused);
  return group && `${group.chat.title} is still paused`;
}

function postedTwice(chat) {
  const seen = new Map();
  return first(postsIn(chat), (post) => {
    const [original] = post.history;
    const key = `${keyOf(original)} page ${pageOf(original)}`;
    const before = seen.get(key);
    seen.set(key, post);
    if (/^\d+\. (\S+ · )?P/m.test(original.text)) return `${key} was sent with names in it`;
    return before && !before.deleted && post.replyTo !== before && `${key} was posted twice`;
  });
}

function noticeFault(stage, group) {
  const told = new Map();
  const notices = chatsOf(group).flatMap(noticesIn);
  return first(notices, (notice) => {
    const { text, date } = notice;
    const list = stage.lists.get(keyOf(notice));
    const [, hour, minute] = /(\d\d):(\d\d)\n/.exec(text);
    const starts =
      Date.parse(`${keyOf(notice).slice(3)} 2027 ${hour}:${minute} UTC`) - group.zone * HOUR;
    if (notice.mentioned().length > 5) return `too many mentions in: ${text}`;
    if (text.includes('Starting now') && Math.abs(date - starts - 5 * MINUTE) > 6 * MINUTE)
      return `stale: ${text}`;
    if (text.includes('Reminder.') && date > starts + MINUTE) return `stale: ${text}`;
    // Someone who joins again is a newcomer, and may be called again.
    const facts = [
      ...(/Starting now/.test(text) ? [['start', 1]] : []),
      ...(/^Reminder\./m.test(text) && told.get('last') !== `${starts}${keyOf(notice)}`
        ? [['reminder', 1]]
        : []),
      ...[...text.matchAll(/^@?(?:P|user)(\d+).*, it is your turn/gm)].map(([, number]) => [
        `turn of P${number}`,
        list?.people.get(`P${number}`)?.turns ?? 1,
      ]),
    ];
    // A reminder for many is several messages in a row.
    told.set('last', /^Reminder\.|^Still a maybe/m.test(text) ? `${starts}${keyOf(notice)}` : '');
    const repeat = notices.find(
      (other) =>
        other !== notice && other.text === text && Math.abs(other.date - date) < 30 * SECOND,
    );
    if (repeat && !/Cancelled|on again/.test(text)) return `sent twice: ${text}`;
    return first(facts, ([fact, most]) => {
      const key = `${keyOf(notice)} ${starts} ${fact}`;
      told.set(key, (told.get(key) ?? 0) + 1);
      return told.get(key) > most && `told twice: ${key}`;
    });
  });
}

const exceeds = (times, most, span) =>
  times.some((time, index) => time - times[index - most] < span);

function limitFault(stage) {
  const { calls, writes } = stage.world.journal;
  const chats = stage.groups.flatMap(chatsOf);
  // A deletion names no chat. One that reaches beyond Saved Messages is among the journal's violations.
  const stray = writes.find(
    ({ chat, method }) =>
      method !== 'messages.deleteMessages' &&
      [...chats, stage.world.saved].every(({ id }) => id !== chat),
  );
  if (stray) return `${stray.method} went outside the chosen groups`;
  const times = (some) => some.map(({ time }) => time);
  if (exceeds(times(writes), 120, 2 * MINUTE)) return 'over 1 write a second';
  if (exceeds(times(calls.filter(({ kind }) => kind === 'read')), 900, 5 * MINUTE))
    return 'over 3 reads a second';
  // A copy does not know the last writes, so a limit starts again with a loss.
  const isCutShort = (from, until) =>
    stage.losses.some((at) => from - SECOND <= at && at <= until + SECOND);
  const breaks = (some, most, span) =>
    exceeds(some, 2 * most, span) ||
    some.some(
      (time, index) => time - some[index - most] < span && !isCutShort(some[index - most], time),
    );
  return first(chats, (chat) => {
    const own = times(writes.filter((call) => call.chat === chat.id));
    const toMembers = answersIn(chat).filter(({ replyTo }) =>
      stage.members.includes(replyTo?.from),
    );
    const dates = toMembers.map(({ date }) => date);
    return (
      (breaks(own, 1, SECOND) && 'writes under 1 s apart') ||
      (breaks(own, 20, MINUTE) && 'over 20 writes a minute') ||
      (exceeds(own, 300, HOUR) && 'over 300 writes an hour') ||
      (breaks(dates, 5, MINUTE) && 'over 5 answers to members a minute') ||
      (new Set(toMembers.map(({ replyTo }) => replyTo)).size < toMembers.length &&
        'a command was answered twice')
    );
  });
}

/** What must hold at every moment. */
export function lastingFault(stage) {
  const { bot, world, groups } = stage;
  const files = ['', '-wal'].map((suffix) => bot.path + suffix).filter(existsSync);
  const kept = [...files.map((path) => readFileSync(path)), JSON.stringify(bot.logs)];
  return (
    bot.failure?.message ??
    world.journal.violations[0] ??
    bot.logs.find(({ level, text }) => level === 'error' && !text.includes('SQLITE_FULL'))?.text ??
    (kept.some((bytes) => bytes.includes(SECRET)) ? 'chatter was stored or logged' : undefined) ??
    (world.saved.files.length > 3 ? 'over three copies in Saved Messages' : undefined) ??
    first(groups.flatMap(chatsOf), postedTwice) ??
    first(groups, (group) => noticeFault(stage, group)) ??
    limitFault(stage)
  );
}
