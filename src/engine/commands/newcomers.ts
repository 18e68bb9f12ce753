/** The people of `/q add`, with their guests, roles and times. */
import type { Person } from '../../chat/person.js';
import { normaliseEmoji } from '../../config/emoji.js';
import { isStranger } from '../../list/people/names.js';
import type { Occurrence } from '../../list/types.js';
import { dateWordsIn } from '../typed/date-words.js';
import { fitting, namingOf } from '../typed/person.js';
import { refuse } from '../typed/refusal.js';
import { detailsAtEnd, signUpsIn, timeNamed, type Details, type Parts } from '../typed/sign-ups.js';
import { isSlipOf } from '../typed/slips.js';
import { echo, keyOf, splitAtBreaks, textOf, type Term } from '../typed/terms.js';
import { says } from '../typed/words.js';
import { openLists } from './answers.js';
import { misused, type Call, type ListCall } from './call.js';
import { fitOfPerson, MOST_PEOPLE, type Parameter } from './parameters.js';
import { peopleOn, personNamed } from './people.js';

const partsOf = (lists: Pick<Occurrence, 'settings'>[]): Parts => ({
  roles: lists.flatMap(({ settings }) => settings.roles ?? []),
  hasTimes: lists.some(({ settings }) => settings.kind === 'slots'),
});

const partsOpen = (call: Call) => partsOf(openLists(call));

const partsFor = (call: ListCall) => ({
  ...partsOf([call.occurrence]),
  hasTimes: partsOpen(call).hasTimes || call.occurrence.settings.kind === 'slots',
});

/** A member's own name is never taken apart, whatever words it has. */
function signUpsOf(terms: Term[], parts: Parts, people: Person[]) {
  const members = people.filter((one) => !isStranger(one));
  const isWhole = (run: Term[]) =>
    run.length > 1 && members.some(({ name }) => name.toLowerCase() === textOf(run).toLowerCase());
  const runs = splitAtBreaks(terms);
  if (!runs.some(isWhole)) return signUpsIn(terms, parts);
  const each = runs.map((run) => (isWhole(run) ? [{ name: run }] : signUpsIn(run, parts)));
  return each.every((one) => one !== undefined) ? each.flat() : undefined;
}

/** Whether a word of a new name is about this list sooner than about the person. */
function meansMore({ text }: Term, name: Term[], { occurrence: { settings } }: ListCall): boolean {
  const key = keyOf(text);
  const roles = settings.roles ?? [];
  const wordsOf = (names: string[]) =>
    names
      .flatMap((one) => keyOf(one).split(' '))
      .filter((word) => word.length > 2 && !says(word, 'article'));
  const isLike = (word: string) => (word.length > 4 ? isSlipOf(key, word) : key === word);
  const isPartOf = (word: string) => key.length > 3 && (word.startsWith(key) || word.endsWith(key));
  const emoji = [...Object.values(settings.reactions), ...roles.map((role) => role.emoji)].flat();
  // With a capital, "Per" and "Con" are names.
  const isLittle = name.length === 1 || text === text.toLowerCase();
  return (
    (isLittle && says(text, 'notInNames', 'because', 'with', 'me', 'and')) ||
    says(text, 'places', 'game') ||
    /^\(?(?:[-+x×х]\d+|\d+[x×х])\)?$/i.test(text) ||
    timeNamed(text) !== undefined ||
    emoji.includes(normaliseEmoji(text)) ||
    wordsOf([settings.name]).some(isLike) ||
    wordsOf(roles.map((role) => role.name)).some((word) => isLike(word) || isPartOf(word))
  );
}

const MOST_SMALL = 3;

/** The word that shows a name to run on into a sentence, as in "remove Tom" or "Sam is coming". */
function proseIn(name: Term[]): Term | undefined {
  if (name.some(({ text }) => says(text, 'guest'))) return undefined;
  const small = name.filter(({ text }) => /^\p{Ll}+$/u.test(text) && !says(text, 'particle'));
  const hasCapital = name.some(({ text }) => /^\p{Lu}/u.test(text));
  const isProse = hasCapital ? small.length > 1 || small[0] === name[0] : small.length > MOST_SMALL;
  return isProse ? small[0] : undefined;
}

function checkNewName(name: Term[], everyone: Person[], call: ListCall): void {
  const { words } = call;
  if (name.some(({ kind }) => kind !== 'word') || namingOf(name).username !== undefined) return;
  const odd =
    (name.find((term) => meansMore(term, name, call)) ?? proseIn(name))?.text ??
    dateWordsIn(textOf(name)).find(({ kind }) => kind !== 'month' && kind !== 'unknown')?.text;
  if (odd !== undefined) refuse(words.reply.notInName(echo(name), odd));
  const isSomeone = (term: Term) =>
    everyone.some((one) => !isStranger(one) && keyOf(one.name) === keyOf(term.text));
  if (name.length > 1 && name.every(isSomeone)) refuse(words.reply.oneOrSeveral(echo(name)));
}

export type Newcomer = Details & { person: Person };

/** Anyone, on the list or not. Someone who is named twice counts once. */
export const newcomers: Parameter<Newcomer[], ListCall> = {
  label: 'NAME',
  anyone: true,
  unchecked: true,
  ownEnd: (terms, call) => detailsAtEnd(terms, partsOpen(call)),
  fit(terms, call, people) {
    const signUps = signUpsOf(terms, partsOpen(call), people) ?? [];
    if (signUps.length === 0 || signUps.length > MOST_PEOPLE) return 'no';
    const fits = signUps.map(({ name }) =>
      name.length > 0 ? fitOfPerson(name, call, people) : 'no',
    );
    return fits.includes('no') ? 'no' : fits.includes('maybe') ? 'maybe' : 'yes';
  },
  read(terms, call) {
    const everyone = [...(terms[0]?.known ?? []), ...peopleOn(openLists(call))];
    const signUps = signUpsOf(terms, partsFor(call), everyone) ?? misused(call);
    const all = signUps.map(({ name, ...details }) => {
      if (name.length === 0) misused(call);
      const person = personNamed(name, call);
      const isNew = fitting({ name: textOf(name) }, everyone, '').length === 0;
      if (isStranger(person) && isNew) checkNewName(name, everyone, call);
      return { person, ...details };
    });
    return all.filter((one, at) => all.findIndex(({ person }) => person === one.person) === at);
  },
};

function ownDetailsIn(terms: Term[], parts: Parts): Details | undefined {
  const [only, another] = signUpsIn(terms, parts) ?? [];
  const isOwn = only && !another && (only.name.length === 0 || namingOf(only.name).isMe);
  return isOwn ? only : undefined;
}

/** The sender's own guests, role or time. */
export const ownDetails: Parameter<Details, ListCall> = {
  label: '',
  optional: true,
  ownEnd: newcomers.ownEnd,
  fit: (terms, call) => (ownDetailsIn(terms, partsOpen(call)) ? 'yes' : 'no'),
  read: (terms, call) =>
    terms.length === 0
      ? {}
      : (ownDetailsIn(terms, partsFor(call)) ??
        refuse(call.words.reply.notUnderstood(echo(terms)))),
};

/** Refuses more guests than the list takes. */
export function checkGuests({ occurrence, words }: ListCall, guests: number): void {
  const most = occurrence.settings.guests;
  if (guests > most) refuse(most === 0 ? words.reply.noGuests : words.reply.mostGuests(most));
}
