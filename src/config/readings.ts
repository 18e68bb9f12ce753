/** What the reader of each line is told: when the line was first seen, and where doubts go. */
import { createHash } from 'node:crypto';
import type { Language } from '../languages/index.js';
import type { Section } from './document.js';
import { attempt, type Problem } from './problem.js';
import { fold } from './text.js';
import type { FirstSeen, ParseContext } from './types.js';
import type { Entry, Reading } from './values/reading.js';
import { readTimezone } from './values/timezone.js';
import { toWall } from './wall-clock.js';

interface Scope extends Pick<ParseContext, 'now' | 'firstSeen'> {
  timezone: string;
  language: Language | undefined;
  /** Is given the lines that asked what time it is. */
  seen?: FirstSeen;
}

export function readingsIn(scope: Scope, doubts: Problem[]): (entry: Entry) => Reading {
  const { now = Date.now(), firstSeen = {}, seen = {}, timezone, language = 'en' } = scope;
  return ({ key, line, text }) => {
    let wall: number | undefined;
    const firstWall = () => {
      const hash = createHash('sha256')
        .update(`${key} ${fold(text)}`)
        .digest('hex')
        .slice(0, 16);
      return toWall((seen[hash] = firstSeen[hash] ?? now), timezone);
    };
    return {
      key,
      now: () => (wall ??= firstWall()),
      timezone,
      dayFirst: language !== 'en',
      doubt: (cause) => doubts.push({ key, ...cause, line }),
    };
  };
}

/** A section's own zone, which its dates need before its keys are read. */
export function zoneOf({ entries }: Section): string | undefined {
  const [entry] = entries.timezone ?? [];
  const reading = { key: 'timezone', doubt: () => undefined };
  return entry && attempt(entry.line, [], () => readTimezone(entry.text, entry.key, reading));
}
