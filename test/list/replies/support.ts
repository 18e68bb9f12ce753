import { parseConfig } from '../../../src/config/parse.js';
import { clockIn } from '../../../src/engine/typed/time.js';
import { applyAnswer, wouldChange } from '../../../src/list/answers/typed-answers.js';
import { newOccurrence } from '../../../src/list/phases.js';
import { payersIn, paymentIn } from '../../../src/list/replies/bills-and-questions.js';
import { outcomeOf } from '../../../src/list/replies/outcome.js';
import { listed } from '../../../src/list/rows.js';
import { HOUR } from '../../../src/time.js';

export const NOW = Date.UTC(2027, 0, 4, 9);
export const ANN = { id: '1', name: 'Ann' };
const BOB = { id: '2', name: 'Bob' };

function listOf(lines, ...rows) {
  const config = `#queue\ntimezone: UTC\nevent: Game\nwhen: every Mon 14:00-16:00\n${lines}`;
  const timing = { number: 1, opens: 0, starts: NOW + 5 * HOUR, ends: NOW + 7 * HOUR };
  let occurrence = newOccurrence(parseConfig(config).config.events[0].settings, timing, NOW);
  for (const [person, guests] of [[BOB], ...rows]) {
    const list = applyAnswer(occurrence, { means: 'join', guests }, { person, date: NOW }, NOW);
    occurrence = { ...occurrence, list };
  }
  return occurrence;
}

const GAME = 'kind: attendance\nguests: 3';

/** Bob has had his turn, so it is Ann's. */
function afterBob(occurrence) {
  const list = applyAnswer(occurrence, { means: 'done' }, { person: BOB, date: NOW }, NOW);
  return { ...occurrence, list };
}

function started(occurrence) {
  const entries = occurrence.list.entries.map((entry) => ({ ...entry, seats: 1 }));
  return {
    ...occurrence,
    list: { ...occurrence.list, entries },
    started: true,
    starts: NOW - HOUR,
  };
}

/** Ann writes, and Bob is on every list. */
export const LISTS = {
  newcomer: listOf(GAME),
  listed: listOf(GAME, [ANN]),
  host: listOf(GAME, [ANN, 1]),
  queue: started(listOf('kind: queue', [ANN])),
  called: afterBob(started(listOf('kind: queue', [ANN]))),
  outside: listOf('kind: queue', [{ id: '3', name: 'Катя' }]),
  slots: listOf('kind: slots\nslot: 15 min'),
  roles: listOf('kind: attendance\nrole: ⚡ Goalkeeper, 1\nrole: 🔥 Defender, 4'),
};

function standingIn(list) {
  const entry = listed(list, ANN.id);
  if (!entry) return list.aside.some(({ as }) => as === 'maybe') ? 'maybe' : 'off';
  if (entry.wants) return `as ${entry.wants}`;
  return entry.status === 'in' ? `join+${entry.guests}` : entry.status;
}

/** Where a reply leaves Ann, after a `?` if she is asked first; or `nothing`. */
export function resultOf(where, text, language = 'en', to = 'post') {
  if (where === 'bill') {
    const said = paymentIn({ text, from: ANN }, language, '💯');
    return said ? `${said.isClear ? '' : '?'}paid` : 'nothing';
  }
  if (where === 'organizer') {
    const said = payersIn(text, language, [BOB]);
    return said?.names.length ? `${said.isClear ? '' : '?'}${said.names.join()}` : 'nothing';
  }
  const occurrence = LISTS[where];
  const outcome = outcomeOf(
    occurrence,
    { text, from: ANN, date: NOW, to },
    { language, timezone: 'UTC' },
  );
  if (!outcome) return 'nothing';
  const mark = outcome.isClear ? '' : '?';
  if (outcome.time) {
    const clock = clockIn(outcome.time);
    return `${mark}at ${new Date(clock < 12 * HOUR ? clock + 12 * HOUR : clock).toISOString().slice(11, 16)}`;
  }
  const given = [occurrence, outcome.answer, { person: ANN, date: NOW }, NOW] as const;
  return wouldChange(...given) ? mark + standingIn(applyAnswer(...given)) : 'nothing';
}
