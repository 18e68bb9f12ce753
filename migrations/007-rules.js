// What a rule stores moves out of the fields of rows, lists and groups, and under the rule's name.
// A row's other fields are grouped, and what an emoji means is its `meaning`, no longer its `role`.

const NOTICES = { offer: 'rule:offers', on: 'rule:goNoGo', dearer: 'rule:billing' };

/** The fields that have a value, or nothing if none has. */
function some(fields) {
  const known = Object.entries(fields).filter(([, value]) => value !== undefined);
  return known.length > 0 ? Object.fromEntries(known) : undefined;
}

const withMeaning = ({ role, ...rest }) => ({ ...rest, meaning: role });

function rowOf(entry, turn) {
  const { ruled, doneAt, turns, called, turnSince, guestTicket, guestByReaction, ...others } =
    entry;
  const { guestRefused, leavingRefused, excusedUntil, turnTook, note, ...more } = others;
  const { offer, letPass, furthestBack, knows, knowsPart, ...core } = more;
  return {
    ...core,
    turn: some({
      called,
      since: turnSince ?? (turn?.personId === core.person.id ? turn.since : undefined),
      doneAt: ruled ? undefined : doneAt,
      count: turns,
    }),
    knows: some({ places: knows, part: knowsPart }),
    lastGuest:
      core.guests > 0
        ? { ticket: guestTicket ?? 0, byReaction: guestByReaction ?? false }
        : undefined,
    refused: leavingRefused ? 'leaving' : guestRefused ? 'guest' : undefined,
    rules: some({
      offers: some({ open: offer, letPass }),
      lateLeaving: excusedUntil,
      waitlistOdds: furthestBack,
      desks: turnTook,
      notes: note,
    }),
  };
}

function listOf(
  { entries, aside, lateLeavers, ...rest },
  { turn, verdict, forRegulars, lateSince } = {},
) {
  const late = some({ since: lateSince, leavers: lateLeavers });
  return {
    ...rest,
    entries: entries.map((entry) => rowOf(entry, turn)),
    aside: aside.map((one) => ({
      ...withMeaning(one),
      as: one.as === 'late' ? 'after-close' : one.as,
    })),
    rules: some({
      goNoGo: verdict,
      regulars: forRegulars,
      lateLeaving: late && { leavers: [], ...late },
    }),
  };
}

function occurrenceOf({ verdict, forRegulars, lateSince, ...occurrence }) {
  occurrence.list = listOf(occurrence.list, {
    turn: occurrence.turn,
    verdict,
    forRegulars,
    lateSince,
  });
  for (const date of occurrence.poll?.dates ?? []) date.list = listOf(date.list);
  for (const { posts, notices, sentNotices = [] } of occurrence.copies) {
    for (const { marks } of [...posts, ...sentNotices])
      for (const [id, mark] of Object.entries(marks)) marks[id] = withMeaning(mark);
    for (const notice of notices) {
      if (notice.kind === 'offer') notice.apart = true;
      notice.kind = NOTICES[notice.kind] ?? notice.kind;
    }
  }
  return occurrence;
}

const groupOf = ({ deals, ...group }) => ({ ...group, rules: some({ teams: deals }) });

const messageOf = ({ offersTo: tickets, ...message }) => ({
  ...message,
  byRule: tickets && { kind: NOTICES.offer, tickets },
});

async function convert(knex, table, recordOf, rows = knex(table)) {
  for (const id of await rows.pluck('id')) {
    const { data } = await knex(table).where({ id }).first('data');
    await knex(table)
      .where({ id })
      .update({ data: JSON.stringify(recordOf(JSON.parse(data))) });
  }
}

/** @param {import('knex').Knex} knex */
export async function up(knex) {
  await convert(knex, 'occurrences', occurrenceOf);
  await convert(knex, 'groups', groupOf);
  await convert(knex, 'messages', messageOf, knex('messages').whereLike('data', '%"offersTo"%'));
}

export function down() {
  throw new Error('This migration cannot be undone: restore a copy instead.');
}
