/** A deadline that decides a date, people who come if others do, and an organizer's notice. */
import { MINUTE, SECOND } from '../../../src/time.js';
import { isRecord, shownPosts } from '../shown.js';
import { holds, sayTo } from './acting.js';

const textOf = ({ group, key }) =>
  shownPosts(group, key)
    .map(({ text }) => text)
    .join('\n');

/** The guests who wait count too, and someone with a second turn counts once. */
function peopleOn(occurrence) {
  const labels = textOf(occurrence).replaceAll(' & ', '\n0. ');
  const rows = [...labels.matchAll(/^\d+\. .*?([A-Za-z]\w*)(.*)/gm)];
  return [...new Map(rows.map(([, name, rest]) => [name, rest])).values()]
    .map((rest) => [...rest.matchAll(/\+(\d)/g)].reduce((sum, [, n]) => sum + Number(n), 1))
    .reduce((sum, party) => sum + party, 0);
}

/** Only so near the start that nothing moves the date any more, which would move the deadline. */
async function deadline(stage, occurrence) {
  const { random, bot } = stage;
  const { key, event, list, starts } = occurrence;
  const minutes = Math.floor((starts - bot.clock.now()) / MINUTE) - 2;
  const people = peopleOn(occurrence);
  const minimum = Math.max(1, people + random.between(0, 1));
  if (
    minutes < 5 ||
    minutes > 15 ||
    list.decided ||
    minimum > (event.capacity ?? Infinity) ||
    event.slot ||
    event.roles
  )
    return false;
  list.decided = true;
  sayTo(stage, occurrence, `/q change minimum: ${minimum}\ndecide: ${minutes} min before`);
  await bot.pass(starts - minutes * MINUTE - bot.clock.now() - 5 * SECOND);
  // A command that is found after its deadline decides nothing.
  if (!textOf(occurrence).includes('Called off unless')) return undefined;
  list.cancelled = people < minimum;
  const outcome = list.cancelled ? 'too few people' : '\n✅ It is on';
  return () => !textOf(occurrence).includes(outcome) && `${key} should show ${outcome}`;
}

function conditions(stage, occurrence) {
  const { world, bot } = stage;
  const { key, event, list, ends } = occurrence;
  const needs = peopleOn(occurrence) + 2;
  if (event.slot ?? event.roles) return false;
  if (needs > (event.capacity ?? Infinity) || isRecord(stage, occurrence, 18 * MINUTE))
    return false;
  if (ends < bot.clock.now() + 20 * MINUTE) return false;
  const [never, ...pair] = ['X', 'Y', 'Z'].map((name) => world.user(name + stage.story.length));
  if (!event.capacity) sayTo(stage, occurrence, '/q if 900', { who: never });
  for (const who of pair) {
    sayTo(stage, occurrence, `/q if ${needs}`, { who });
    list.rule(who.name, 'in');
  }
  const standsApart = () => event.capacity || textOf(occurrence).includes(`• ${never.name} `);
  return () =>
    holds(occurrence, [...list.rows, ...pair])() || (!standsApart() && `${key} lost ${never.name}`);
}

function notice(stage, occurrence) {
  const { key, group, event, list } = occurrence;
  const isFew = list.rows.length <= 5 && list.rows.some(({ name }) => list.reactionOf(name));
  if (!isFew || event.guest) return false;
  const text = `Bring ball ${stage.story.length}`;
  const { id } = sayTo(stage, occurrence, `/q tell ${text}`);
  const told = () =>
    group.first.current.sent.filter((one) => one.id > id && one.text.includes(text));
  return () => {
    const mentioned = told().flatMap((one) => one.mentioned());
    const isOnce = told().length > 0 && new Set(mentioned).size === mentioned.length;
    return !isOnce && `${key} should be told once: ${text}`;
  };
}

export const game = {
  async act(stage, occurrence) {
    if (occurrence.list.cancelled) return false;
    const decided = await deadline(stage, occurrence);
    return decided === false ? stage.random.pick([conditions, notice])(stage, occurrence) : decided;
  },
};
