import { parseConfig } from '../../src/config/parse.js';
import { toStored } from '../../src/config/stored.js';
import { newOccurrence } from '../../src/list/phases.js';
import { seat } from '../../src/list/seating/seats.js';
import { DAY, HOUR } from '../../src/time.js';

/** Tuesday 12 January 2027, 12:30 in Kyiv. */
export const START = Date.UTC(2027, 0, 12, 10, 30);
export const ACCESS_HASH = '987654321987654321';
export const GROUP = '-1001234567890';

export const configText = (keys = '') =>
  `#queue\ntimezone: Europe/Kyiv\nevent: Lab\nwhen: every Tue 12:30\n${keys}`;

export function settingsOf(keys = '') {
  const parsed = parseConfig(configText(keys), {});
  if (!parsed.ok) throw new Error(JSON.stringify(parsed));
  return parsed.config.events[0].settings;
}

const DEFAULTS = settingsOf();
const ids = new Map();
let serial = 0;

/** The same name is the same person. */
export function person(name, more = {}) {
  if (!ids.has(name)) ids.set(name, String(100 + ids.size));
  return { id: ids.get(name), name, accessHash: ACCESS_HASH, ...more };
}

/** A stored list. A row is a name, or `[name, what differs in its entry]`. */
export function listOf(rows, { settings: own = {}, starts = START, aside = [], ...more } = {}) {
  const settings = { ...DEFAULTS, ...own };
  const timing = { number: 1, opens: starts - DAY, starts, ends: starts + 12 * HOUR };
  const entries = rows.map((row, index) => {
    const [name, entry] = [row].flat();
    const joined = { joinedAt: timing.opens, ticket: index + 1 };
    return { person: person(name), status: 'in', guests: 0, seats: 0, ...joined, ...entry };
  });
  const groupId = more.groupId ?? GROUP;
  const { language, timezone } = settings;
  return {
    ...newOccurrence(settings, timing, timing.opens),
    id: `o${++serial}`,
    groupId,
    list: {
      entries: seat(entries, settings.capacity),
      aside: aside.map(([name, as]) => ({ person: person(name), as, date: timing.opens })),
      tickets: rows.length,
    },
    copies: [{ groupId, language, timezone, posts: [], notices: [] }],
    questions: [],
    ...more,
  };
}

export const groupOf = (id, title, username?) => ({
  id,
  chat: { id, title, username, kind: 'supergroup', accessHash: ACCESS_HASH },
  choice: 'added',
  settings: [],
  commandsFrom: 0,
  drawn: [],
});

export const configRecord = (groupId, text) => ({
  groupId,
  seen: {},
  accepted: {
    understood: toStored(parseConfig(text).config),
    source: { text, firstSeen: {}, version: '' },
    chatId: groupId,
    messageId: 1,
    date: 0,
    acceptedAt: 0,
    readAt: {},
    cursors: {},
    topics: {},
    warned: [],
  },
});

/** Saves the records, and returns the state that a running queuebot would hold. */
export async function fill(store, { groups = [], configs = [], occurrences = [], problems = [] }) {
  const by = (key, records) => Object.fromEntries(records.map((record) => [record[key], record]));
  const empty = await store.load();
  return store.save(empty, {
    ...empty,
    account: { ...empty.account, problems },
    groups: by('id', groups),
    configs: by('groupId', configs),
    occurrences: by('id', occurrences),
  });
}
