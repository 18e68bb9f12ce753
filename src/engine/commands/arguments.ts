/** The one reader of arguments. Every word chooses the list or fills a parameter, or nothing is done. */
import type { Person } from '../../chat/person.js';
import { choiceIn, joined, type Choice, type Choosable } from '../typed/list-choice.js';
import { fitting } from '../typed/person.js';
import { refuse } from '../typed/refusal.js';
import { echo, keyOf, textOf, trimmed, type Term } from '../typed/terms.js';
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

/** Days that are also names or everyday words: Mo, Sun Li, "so sorry". */
const ALSO_A_WORD = /^(?:mo|di|mi|do|sa|so|sun|dom|mar|gio|domingo|domenica)$/i;

/** Beside words that nothing can check, only a whole name or a clear date chooses. */
const isClear = ({ partial, terms }: Choice) => !partial && !ALSO_A_WORD.test(textOf(terms));

/** Every choice that stands first, last or in both places, with the terms that it leaves. */
function choicesAround(terms: Term[], shapes: Shape[], choosable: Choosable) {
  const isAllowed = (choice?: Choice) =>
    choice && (isClear(choice) || !shapes.some(({ unchecked }) => unchecked));
  const ends = (slice: (count: number) => Term[]) => {
    const found = upTo(terms.length).flatMap((count) => {
      const own = slice(count);
      const choice = trimmed(own).length === count ? choiceIn(own, choosable) : undefined;
      return count === 0 || isAllowed(choice) ? [{ count, choice }] : [];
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
      return [{ choice, rest: trimmed(terms.slice(head.count, terms.length - tail.count)) }];
    }),
  );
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
  call: Call,
  shapes: Shape[],
  people: Person[] = [],
  choosable?: Choosable,
): Reading {
  const { terms, words, message } = call;
  const readings = [
    ...dealings(terms, shapes, call, people),
    ...(choosable ? choicesAround(terms, shapes, choosable) : []).flatMap(({ choice, rest }) =>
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
