import type { Person } from '../../chat/person.js';
import { misused, type Call, type Effect, type ListCall } from '../../engine/commands/call.js';
import { changesList, withList } from '../../engine/commands/command.js';
import {
  listedPerson,
  optional,
  several,
  type Parameter,
} from '../../engine/commands/parameters.js';
import { entryNamed, ownEntry, personNamed } from '../../engine/commands/people.js';
import { answerReason } from '../../engine/commands/reply.js';
import { closeQuestions } from '../../engine/mutations/questions/questions.js';
import { awaits, recordAgreement } from '../../engine/mutations/questions/rule.js';
import { namingOf } from '../../engine/typed/person.js';
import { refuse } from '../../engine/typed/refusal.js';
import { textOf, type Term } from '../../engine/typed/terms.js';
import { says } from '../../engine/typed/words.js';
import { applyAnswer } from '../../list/answers/typed-answers.js';
import { kindOf } from '../../list/kinds.js';
import { isStranger } from '../../list/people/names.js';
import { hadTurn, listed, withNewcomer } from '../../list/rows.js';
import { seated } from '../../list/seating/places.js';
import type { Entry, List, Occurrence } from '../../list/types.js';
import { shownName } from '../../render/direction.js';
import type { Question } from '../../store/state.js';
import { DAY } from '../../time.js';
import type { RuleActions } from '../rule-actions.js';
import { affected, agreed, ask, brigadeWith, isRequest, REQUEST, type Request } from './asking.js';
import { brigadeOf, membersWith, mostMembers, parted, united } from './brigade.js';

const REQUEST_STANDS = DAY;
/** Of one member's requests on a list, only the latest few stand. */
const MOST_REQUESTS = 4;

const hasSender = ({ list }: Occurrence, { message }: Call) =>
  listed(list, message.from.id) !== undefined;

/** Someone in a row, or any member of the group. */
const partner: Parameter<Person, ListCall> = {
  ...listedPerson('NAME'),
  anyone: true,
  read: (terms, call) =>
    namingOf(terms).row === undefined ? personNamed(terms, call) : entryNamed(terms, call).person,
};

/** The list with the sender on it. An organizer who is not may have meant to name two others. */
function withSender(call: ListCall): List {
  const { tx, occurrence, message, groupId, organizer, words } = call;
  if (organizer) ownEntry(call);
  if (hasSender(occurrence, call)) return occurrence.list;
  const writing = { person: message.from, date: message.date, via: groupId };
  const list = applyAnswer(occurrence, { means: 'join' }, writing, tx.clock.now());
  if (!listed(list, message.from.id)) refuse(words.reply.closed);
  return seated(list, occurrence, -Infinity);
}

function checkPartner({ words }: ListCall, { list, closed }: Occurrence, person: Person): void {
  const entry = listed(list, person.id);
  const hint = !entry && person.name.includes(' ') ? ` ${words.reply.commas}` : '';
  if (isStranger(person) && person.username === undefined)
    refuse(words.brigades.cannotAsk(shownName(person)) + hint);
  if (entry && hadTurn(entry)) refuse(words.brigades.turnOver(shownName(person)));
  if (!entry && closed) refuse(words.reply.closed);
}

/** Those who are named, and those of their brigades and the sender's who would be moved back. */
function whoMustAgree(call: ListCall, occurrence: Occurrence, named: Person[]): Person[] {
  const { message, words, groupId } = call;
  const own = brigadeWith(occurrence, [message.from]);
  const wanted = named.filter(({ id }) => own.every(({ person }) => person.id !== id));
  if (wanted.length === 0) return own.length > 1 ? refuse(words.brigades.already) : misused(call);
  const list = wanted
    .filter(({ id }) => !listed(occurrence.list, id))
    .reduce((rest, person) => withNewcomer(rest, { person, joinedAt: 0 }), occurrence.list);
  const future = { ...occurrence, list: seated(list, occurrence, -Infinity) };
  const members = brigadeWith(future, [message.from, ...wanted]);
  const most = mostMembers(occurrence);
  if (members.length > most) refuse(words.brigades.tooMany(most));
  const others = affected(future, members)
    .map(({ person }) => person)
    .filter(({ id }) => [message.from, ...wanted].every((one) => one.id !== id));
  const asked = [...wanted, ...others];
  // The question goes to this group alone.
  const isAway = ({ id }: Person) => (listed(occurrence.list, id)?.via ?? groupId) !== groupId;
  const away = asked.find(isAway);
  return away ? refuse(words.brigades.otherGroup(shownName(away))) : asked;
}

/** Naming just the one who has asked is a yes to them. */
function answerRequest({ tx, occurrence, message }: ListCall, [only, another]: Person[]): boolean {
  const { from: person, date } = message;
  const open = occurrence.questions
    .filter(isRequest)
    .findLast((one) => one.askerId === only?.id && date <= one.expires && awaits(one, person));
  const question = open && !another && recordAgreement(tx, occurrence.id, open.reason, person);
  if (question) agreed(tx, occurrence.id, question, { person, date });
  return Boolean(question);
}

/** An organizer puts people together without asking, as they can move them. */
function unite(call: ListCall, named: Person[]): Effect {
  const { occurrence, organizer, words } = call;
  if (!organizer) refuse(words.reply.organizersOnly);
  for (const person of named) {
    const entry = listed(occurrence.list, person.id);
    if (!entry) refuse(words.reply.otherNotListed(shownName(person)));
    if (hadTurn(entry)) refuse(words.brigades.turnOver(shownName(person)));
  }
  const [members, most] = [brigadeWith(occurrence, named), mostMembers(occurrence)];
  if (members.length < 2) misused(call);
  if (members.length > most) refuse(words.brigades.tooMany(most));
  return { list: united(occurrence, members), about: named };
}

function together(call: ListCall, { people, isWhole }: Named): Effect {
  const { occurrence, message, organizer, words } = call;
  const { settings } = occurrence;
  if (settings.kind === 'slots') refuse(words.brigades.ownTimes);
  if (settings.roles && kindOf(settings).takesTurns) refuse(words.brigades.ownRoles);
  const others = people.filter(({ id }) => id !== message.from.id);
  const standsBy = organizer && people.length > 1 && !hasSender(occurrence, call);
  if ((isWhole || standsBy) && others.length === people.length) return unite(call, people);
  return answerRequest(call, others) ? {} : request(call, people);
}

function request(call: ListCall, named: Person[]): Effect {
  const { tx, message, groupId, organizer } = call;
  const { id } = call.occurrence;
  const occurrence = { ...call.occurrence, list: withSender(call) };
  // Those known only by `@name` all come with one id.
  const people = named.map((one) =>
    isStranger(one) && !listed(occurrence.list, one.id)
      ? { ...one, id: `name:@${one.username?.toLowerCase()}` }
      : one,
  );
  const once = [...new Map(people.map((one) => [one.id, one])).values()];
  for (const person of [message.from, ...once]) checkPartner(call, occurrence, person);
  const question: Request = {
    kind: 'rule',
    rule: REQUEST,
    askerId: message.from.id,
    otherId: '',
    asked: whoMustAgree(call, occurrence, once),
    agreed: [],
    groupId,
    expires: tx.clock.now() + REQUEST_STANDS,
    reason: answerReason(call),
    messageIds: [message.id],
  };
  tx.editOccurrence(id, (draft) => {
    const own = draft.questions.filter((one) => isRequest(one) && one.askerId === question.askerId);
    const old = own.slice(0, 1 - MOST_REQUESTS);
    draft.questions = [...draft.questions.filter((one) => !old.includes(one)), question];
  });
  ask(tx, occurrence, question, message, organizer);
  return { list: occurrence.list };
}

/** Also takes back what the person has asked for or agreed to. */
function part(call: ListCall, entry: Entry): Effect {
  const { tx, occurrence, words } = call;
  const { id } = entry.person;
  const isTheirs = (one: Question) =>
    isRequest(one) && (one.askerId === id || one.agreed.includes(id));
  const hasPartners = !hadTurn(entry) && membersWith(occurrence.list.entries, entry).length > 1;
  if (!hasPartners && !occurrence.questions.some(isTheirs))
    refuse(words.brigades.noPartner(shownName(entry.person)));
  closeQuestions(tx, occurrence.id, isTheirs);
  return hasPartners ? { list: parted(occurrence, entry), about: [entry.person] } : {};
}

const partners = several(partner);

interface Named {
  people: Person[];
  /** As in "Bob with Cat", which does not take the sender for granted. */
  isWhole: boolean;
}

const isNobody = (terms: Term[]) => says(textOf(terms), 'nobody', 'nothing');

/** A "with" between names parts them as a comma does. */
const withCommas = (terms: Term[]) =>
  terms.map((term, at): Term =>
    at > 0 &&
    at < terms.length - 1 &&
    term.kind === 'word' &&
    says(term.text, 'with') &&
    !/^\p{Lu}\.?$/u.test(term.text)
      ? { ...term, kind: 'break' }
      : term,
  );

const whoever: Parameter<Named, ListCall> = {
  ...partners,
  fit: (terms, call, people) =>
    isNobody(terms) ? 'yes' : partners.fit(withCommas(terms), call, people),
  read: (terms, call) => ({
    people: isNobody(terms) ? [] : partners.read(withCommas(terms), call),
    isWhole: withCommas(terms).some((term) => !terms.includes(term)),
  }),
};

const withCommand = changesList('list', {
  who: 'anyone',
  prefers: hasSender,
  takes: [whoever],
  run: (call, who) => (who.people.length > 0 ? together(call, who) : part(call, ownEntry(call))),
});

const aloneCommand = changesList('list', {
  who: 'anyone',
  inShortHelp: withList(({ list }) => list.entries.some(brigadeOf)),
  prefers: hasSender,
  takes: [optional(listedPerson('NAME'))],
  run(call, named) {
    const isOwn = !named || named.person.id === call.message.from.id;
    if (!isOwn && !call.organizer) refuse(call.words.brigades.onlyYourself);
    return part(call, named ?? ownEntry(call));
  },
});

export const brigadesActions: RuleActions = {
  commands: { with: withCommand, alone: aloneCommand },
  questions: { kind: REQUEST, agreed },
};
