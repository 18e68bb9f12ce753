/** The one reader of arguments. Every word chooses the list or fills a parameter, or nothing is done. */
import type { Person } from '../../chat/person.js';
import { choiceIn, joined, type Choice, type Choosable } from '../typed/list-choice.js';
import { fitting } from '../typed/person.js';
import { refuse } from '../typed/refusal.js';
import {
  echo,
  keyOf,
  textOf,
  trimmed,
  withoutList,
  withoutPoliteness,
  type Term,
} from '../typed/terms.js';
import { says } from '../typed/words.js';
import { misused, type Call } from './call.js';
import type { Shape } from './parameters.js';

/** One way to use all the words. */
export interface Reading {
  choice?: Choice | undefined;
  /** The terms of each parameter. */
  given: Term[][];
  /** How many parameters got words that they do not recognise. */
  doubts: number;
}

/** The most terms that a choice, or a parameter before the last, can take. */
const REACH = 24;

const upTo = (most: number) => Array.from({ length: Math.min(most, REACH) + 1 }, (_, at) => at);

/** Every way to deal all of the terms out to the parameters, in order. */
function dealings(terms: Term[], shapes: Shape[], call: Call, people: Person[]): Reading[] {
  const [shape, ...later] = shapes;
  if (!shape) return terms.length === 0 ? [{ given: [], doubts: 0 }] : [];
  return (later.length === 0 ? [terms.length] : upTo(terms.length)).flatMap((cut) => {
    if (terms[cut - 1]?.kind === 'break') return [];
    const own = terms.slice(0, cut);
    const fit = own.length > 0 ? shape.fit(own, call, people) : shape.optional ? 'yes' : 'no';
    if (fit === 'no') return [];
    return dealings(trimmed(terms.slice(cut)), later, call, people).map(({ given, doubts }) => ({
      given: [own, ...given],
      doubts: doubts + (fit === 'maybe' ? 1 : 0),
    }));
  });
}

/**
 * Beside words that nothing can check, only a whole name or a clear date chooses. `next` is the
 * term that follows it.
 */
function isClear(choice: Choice, next: Term | undefined, { names, takesSeveral }: Choosable) {
  const { partial, terms, isOn, isAlsoAWord, days = [] } = choice;
  const runsOn = next?.kind === 'word' && /^[\p{L}\d]/u.test(next.text);
  if (isAlsoAWord && (runsOn || !takesSeveral)) return false;
  // In "today, tomorrow we play", the last day belongs to the reason.
  const lastLink = terms.findLast(({ kind, text }) => kind === 'break' || says(text, 'and'));
  if (days.length > 1 && runsOn && lastLink?.kind === 'break' && !/\d/.test(textOf(terms)))
    return false;
  // Nobody is called OOP.
  const isAcronym = ({ text }: Term) =>
    names.some((name) =>
      name
        .match(/\p{Lu}{3,}/gu)
        ?.some((word) => word === text.toUpperCase() && name !== name.toUpperCase()),
    );
  return !partial || (partial === 'words' && (isOn !== undefined || terms.some(isAcronym)));
}

/** Every choice that stands first, last or in both places, with the terms that it leaves. */
function choicesAround(all: Term[], shapes: Shape[], call: Call, choosable: Choosable) {
  const ownEnd = (some: Term[]) => shapes.at(-1)?.ownEnd?.(some, call) ?? 0;
  const terms = all.slice(0, all.length - ownEnd(all));
  const isChecked = !shapes.some(({ unchecked }) => unchecked);
  const ends = (slice: (count: number) => Term[]) => {
    const found = upTo(terms.length).flatMap((count) => {
      const own = slice(count);
      const choice =
        trimmed(own).length === count && ownEnd(own) === 0 ? choiceIn(own, choosable) : undefined;
      const next = terms[terms.findIndex((term) => term === own.at(-1)) + 1];
      if (!choice || isChecked) return count === 0 || choice ? [{ count, choice }] : [];
      return isClear(choice, next, choosable)
        ? [{ count, choice: { ...choice, partial: undefined } }]
        : [];
    });
    // "Lab 2" is that event, and not a part of its name before row 2.
    const hasWholeName = found.some(({ choice }) => choice?.names && !choice.partial);
    return found.filter(({ choice }) => !(hasWholeName && choice?.partial));
  };
  const heads = ends((count) => terms.slice(0, count));
  const tails = ends((count) => (shapes.at(-1)?.last ? [] : terms.slice(terms.length - count)));
  return heads.flatMap((head) =>
    tails.flatMap((tail) => {
      const both = head.choice && tail.choice;
      const choice = both ? joined(head.choice, tail.choice) : (head.choice ?? tail.choice);
      if (!choice || head.count + tail.count > terms.length) return [];
      const between = terms.slice(head.count, terms.length - tail.count);
      return [{ choice, rest: trimmed([...between, ...all.slice(terms.length)]) }];
    }),
  );
}

/** Without "please" and "to the list", unless the command takes any words or an event is so named. */
function essentials({ terms: all }: Call, shapes: Shape[], names: string[] = []): Term[] {
  if (shapes.some(({ last }) => last)) return all;
  const terms = withoutPoliteness(all);
  const isInAName = ({ text }: Term) =>
    names.some((name) => keyOf(name).split(' ').includes(keyOf(text)));
  // "Resume the game" is about no event in particular.
  const isAnyGame = terms.every((term) => says(term.text, 'article', 'game') && !isInAName(term));
  if (isAnyGame && shapes.length === 0) return [];
  if (terms.slice(-1).some(isInAName)) return terms;
  const rest = withoutList(terms, ['article', 'preposition']);
  // In "to the waiting list", it is more than a filler.
  return rest.length === 0 || rest.length < terms.length - 1 ? rest : terms;
}

/** Says which words are too many, if the ones before them would do. */
function refuseWords(call: Call, shapes: Shape[], people: Person[]): never {
  const { terms, words, usage } = call;
  const used = upTo(terms.length).findLast((count) =>
    dealings(terms.slice(0, count), shapes, call, people).some(({ doubts }) => doubts === 0),
  );
  if (used === undefined) return misused(call);
  return refuse(
    `${words.reply.notUnderstood(echo(trimmed(terms.slice(used))))} ${words.reply.usage(usage)}`,
  );
}

/** What is recognised comes first. Words that could be anything choose a list if they can. */
function rankOf({ choice, doubts }: Reading): number {
  if (!choice) return doubts === 0 ? -Infinity : doubts * 1000;
  return doubts * 1000 + (choice.partial ? 100 : 0) - choice.terms.length;
}

const signOf = ({ given }: Reading) => JSON.stringify(given.map((terms) => keyOf(textOf(terms))));

/** With no `choosable`, the command is about no list. */
export function readingOf(
  typed: Call,
  shapes: Shape[],
  people: Person[] = [],
  choosable?: Choosable,
): Reading {
  const call = { ...typed, terms: essentials(typed, shapes, choosable?.names) };
  const { terms, words, message } = call;
  const readings = [
    ...dealings(terms, shapes, call, people),
    ...(choosable ? choicesAround(terms, shapes, call, choosable) : []).flatMap(
      ({ choice, rest }) =>
        dealings(rest, shapes, call, people).map((reading) => ({ ...reading, choice })),
    ),
  ];
  const top = Math.min(...readings.map(rankOf));
  const [best = refuseWords(call, shapes, people), ...equals] = readings.filter(
    (reading) => rankOf(reading) === top,
  );
  const eventOf = ({ choice }: Reading) => choice?.names?.join();
  const namesAnother = (other: Reading) =>
    other.doubts === 0 && eventOf(best) && eventOf(other) && eventOf(other) !== eventOf(best);
  const hasRival =
    equals.some((other) => signOf(other) !== signOf(best)) || readings.some(namesAnother);
  if (hasRival && best.doubts === 0) refuse(words.reply.twoReadings);
  // With an event and a person both called Anna, "Anna Smith" can be either.
  const name = textOf(best.choice?.terms ?? []);
  const takesNames = shapes.some(({ unchecked, last }) => unchecked && !last);
  if (name && takesNames && fitting({ name }, people, message.from.id).length > 0)
    refuse(words.reply.twoReadings);
  return best;
}
