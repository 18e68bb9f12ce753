/** The lines of a post that tell whether the date happens, and reading them back. */
import type { Locale } from '../config/types.js';
import type { Occurrence, Verdict } from '../roster/types.js';
import { decideAt, pendingAt } from '../roster/verdict.js';
import { dateOf } from './dates.js';
import { SIGN } from './signs.js';
import { WORDS } from './words/index.js';

const onLine = ({ language }: Locale) => `${SIGN.on} ${WORDS[language].game.isOn}`;

export function verdictLines(occurrence: Occurrence, locale: Locale): string[] {
  const { verdict, settings } = occurrence;
  if (!verdict) return [];
  if (verdict.is !== 'pending') return [onLine(locale)];
  if (pendingAt(occurrence) === Infinity) return [];
  const { decidesAt } = WORDS[locale.language].game;
  return [`${SIGN.undecided} ${decidesAt(settings.minimum ?? 0, dateOf(verdict.at, locale))}`];
}

/** What a first page, as shown at the time `shownAt`, says. `people` is how many its list has. */
export function verdictIn(
  text: string,
  shownAt: number,
  known: Occurrence,
  locale: Locale,
  people: number,
): Verdict | undefined {
  const at = decideAt(known);
  if (at === undefined) return undefined;
  const shows = (line: string) => text.includes(`\n${line}`);
  if (shows(`${SIGN.undecided} `)) return { at, is: 'pending' };
  if (shows(`${SIGN.cancelled} `)) return { at, is: at <= shownAt ? 'short' : 'pending' };
  if (!shows(onLine(locale))) return undefined;
  const wasTold = known.verdict?.is === 'short' || people < (known.settings.minimum ?? 0);
  return { at, is: wasTold ? 'short' : 'on' };
}
