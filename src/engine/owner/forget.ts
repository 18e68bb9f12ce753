/** Erasing one person from all that is stored. */
import { produce } from 'immer';
import type { Person } from '../../chat/person.js';
import { OwnerError } from '../../errors.js';
import { withoutPerson } from '../../history/journal/people.js';
import { applyChange } from '../../list/date-change.js';
import {
  identityOf,
  isNamesake,
  isStranger,
  looksLike,
  nameOf,
  personBehind,
  sameUsername,
  telegramNameOf,
} from '../../list/people/names.js';
import { knownTo } from '../../list/people/same-person.js';
import type { List } from '../../list/types.js';
import { knownBy, withForgotten } from '../../rules/data.js';
import { dataIn } from '../../rules/index.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { drop } from '../mutations/outbox.js';
import { settle } from '../mutations/settle.js';
import type { Context } from '../state/context.js';
import { forgetPayer, payersOn } from './forget-bills.js';
import { eraseFromChange, eraseFromSettings, namingOf } from './forget-settings.js';

export interface Forgotten {
  /** How many lists held the person. */
  lists: number;
  /** How many of those are open: a reaction that is still there signs the person up again. */
  open: number;
}

const listsOf = <L extends List>(occurrence: {
  list: L;
  poll?: { dates: { list: L }[] } | undefined;
}) => [occurrence.list, ...(occurrence.poll?.dates.map(({ list }) => list) ?? [])];

/** Those whom the rules keep with someone else's row. */
const keptInRows = ({ entries }: List): Person[] =>
  dataIn('row').flatMap((kind) =>
    entries.flatMap((entry) => (kind.of(entry) ? (kind.people?.(kind.of(entry)) ?? []) : [])),
  );

const peopleOf = (occurrence: OccurrenceRecord): Person[] => [
  ...listsOf(occurrence).flatMap((list) => [...knownTo(list), ...keptInRows(list)]),
  ...occurrence.questions.flatMap((question) => ('asked' in question ? question.asked : [])),
];

function without(
  occurrence: OccurrenceRecord,
  matches: (person: Person) => boolean,
  known: string[],
) {
  const found = peopleOf(occurrence).filter(matches);
  const ids = [...known, ...found.map(({ id }) => id)];
  const gone = (id: string | undefined) => id !== undefined && ids.includes(id);
  const isIn = (record: object) => ids.some((id) => JSON.stringify(record).includes(`"${id}"`));
  if (found.length === 0 && !isIn(occurrence)) return occurrence;
  return produce(occurrence, (draft) => {
    for (const list of listsOf(draft)) {
      list.entries = list.entries
        .filter(({ person }) => !gone(person.id))
        .map((entry) => withForgotten(entry, dataIn('row'), gone));
      list.aside = list.aside.filter(({ person }) => !gone(person.id));
      list.rules = withForgotten(list, dataIn('list'), gone).rules;
    }
    if (gone(draft.turn?.personId)) draft.turn = undefined;
    draft.questions = draft.questions.filter((question) => !isIn(question));
    for (const copy of draft.copies) {
      copy.typedUnder &&= copy.typedUnder.filter((id) => !gone(id));
      copy.notices = copy.notices.filter(
        (notice) => !('personId' in notice && gone(notice.personId)),
      );
      for (const sent of [...copy.posts, ...(copy.sentNotices ?? [])]) {
        sent.marks = Object.fromEntries(Object.entries(sent.marks).filter(([id]) => !gone(id)));
      }
      for (const post of copy.posts) {
        for (const version of post.versions) {
          version.people = version.people.map((id) => (gone(id) ? '' : id));
          if (gone(version.turn)) version.turn = undefined;
        }
      }
    }
  });
}

/** `user` is an id, an `@name`, or the name of someone whom an organizer added. */
export async function forget(ctx: Context, user: string): Promise<Forgotten> {
  const typed = user.trim();
  const all = await ctx.store.occurrences({});
  const isNamed = (person: Person) =>
    personBehind(person).id === typed ||
    sameUsername(person.username, typed.replace(/^@/, '')) ||
    (isStranger(person) &&
      nameOf(person).toLowerCase() === nameOf({ id: '', name: typed }).toLowerCase());
  const named = Object.values(ctx.state.groups).flatMap((group) => [
    ...(group.named ?? []),
    ...knownBy(group, dataIn('group')),
  ]);
  const bills = [...(await ctx.store.bills()), ...Object.values(ctx.state.credits)];
  const elsewhere = [...named, ...bills.flatMap(payersOn), ...(await ctx.store.peopleInJournal())];
  const everyone = [...all.flatMap(peopleOf), ...elsewhere];
  const people = everyone.filter(isNamed);
  const ids = [...new Set(people.filter((person) => !isStranger(person)).map(({ id }) => id))];
  if (/^-?\d+$/.test(typed) && !ids.includes(typed)) ids.push(typed);
  // They may also have been added by a name, or a username, that was not typed here.
  const accounts = people.filter((person) => !isStranger(person));
  const isThem = (person: Person) =>
    isNamed(person) ||
    (isStranger(person) &&
      !isNamesake(person) &&
      accounts.some((one) =>
        looksLike(person, person.username ? one : { ...one, username: undefined }),
      ) &&
      everyone.every(
        (one) =>
          isStranger(one) ||
          ids.includes(personBehind(one).id) ||
          telegramNameOf(one) !== telegramNameOf(person),
      ));
  // Someone who was never on a list can still be named in settings.
  const byUsername = { id: '', name: '', username: /^@(\w+)$/.exec(typed)?.[1] };
  const others = everyone.filter((one) => !isThem(one) && !ids.includes(personBehind(one).id));
  const naming = namingOf([...people, byUsername], others);
  // What the pinned config still says of them holds for its coming dates.
  const isPinned = (groupId: string) => {
    const { source, unpinned } = ctx.state.configs[groupId]?.accepted ?? {};
    return !unpinned && Boolean(source?.text.match(naming.likely));
  };
  const erase = (occurrence: OccurrenceRecord) =>
    produce(
      without(occurrence, isThem, ids),
      ({ settings, changed, stated, cancelled, ...list }) => {
        if (cancelled?.reason) cancelled.reason = cancelled.reason.replace(naming.certain, '…');
        if (!list.ended && isPinned(list.groupId)) return;
        for (const one of [settings, changed?.planned.settings, stated])
          if (one) eraseFromSettings(one, naming);
        eraseFromChange(changed?.change, naming);
      },
    );
  const holding = all.filter((occurrence) => erase(occurrence) !== occurrence);
  if (holding.length === 0 && !elsewhere.some(isNamed)) {
    throw new OwnerError(
      `Nobody who is stored has the id or @name "${typed}". Give a user id or an @name; "queuebot export" shows both.`,
    );
  }

  const mentions = (record: object) =>
    [...ids.map((id) => `"${id}"`), ...people.map(nameOf)].some((text) =>
      JSON.stringify(record).includes(text),
    );
  const isGone = (person: Person) => isThem(person) || ids.includes(person.id);
  await ctx.transactions.update((tx) => {
    tx.causedBy({ how: 'rule', isErasure: true });
    forgetPayer(tx, bills, isGone, naming);
    for (const occurrence of Object.values(tx.state.occurrences)) {
      tx.edit(({ occurrences }) => (occurrences[occurrence.id] = erase(occurrence)));
      settle(tx, occurrence.id);
    }
    for (const message of Object.values(tx.state.outbox)) {
      if (!['post', 'bill'].includes(message.kind) && mentions(message)) drop(tx, message.reason);
    }
    tx.edit(({ groups, account, configs }) => {
      for (const { groupId, changedDates = [] } of Object.values(configs)) {
        for (const { planned, change } of changedDates) {
          const isOver = applyChange(planned, change).timing.ends <= tx.clock.now();
          if (!isOver && isPinned(groupId)) continue;
          eraseFromSettings(planned.settings, naming);
          eraseFromChange(change, naming);
        }
      }
      account.problems = account.problems.filter((problem) => !mentions(problem));
      for (const group of Object.values(groups)) {
        group.drawn = group.drawn.filter((message) => !mentions(message));
        group.named &&= group.named.filter(({ id }) => !ids.includes(id));
        const known = [...ids, ...people.map(identityOf)];
        group.rules = withForgotten(group, dataIn('group'), (id) => known.includes(id)).rules;
      }
    });
  });
  const lists = new Set(holding.map(({ id }) => id));
  await ctx.store.rewriteJournal((entries) => {
    const found = entries.find(({ person, by }) => [person, by].some((one) => one && isGone(one)));
    if (found && !ctx.state.credits[found.listId]) lists.add(found.listId);
    return withoutPerson(entries, isGone, naming.certain);
  });
  await ctx.store.rewrite(
    holding.map(({ id }) => id),
    erase,
  );
  const listing = holding.filter((occurrence) => without(occurrence, isThem, ids) !== occurrence);
  return { lists: lists.size, open: listing.filter(({ ended }) => !ended).length };
}
