/** A line of a config that has no key, or an unknown one. */
import { MAX_DESCRIPTION } from '../limits.js';
import { fold } from '../text.js';
import { UTC } from '../values/timezone.js';
import { means, says, wordsIn } from '../words/lookup.js';
import { boundsOf, hasTime, leadsOf, rhythmOf, whenOfRuns } from './dates.js';
import { splitSchedule } from './schedule-words.js';
import { bare, EMOJI, explainsCost, factsIn, isWhole, sentencesOf, type Facts } from './facts.js';
import { FILL_IN, isClear, type Guessing, type Proposal } from './proposal.js';
import { tokensOf } from '../values/shape.js';
import { has } from '../values/tokens.js';

/** A number after a word that no table knows, as in `helpers: 5`, unless it is a room's. */
function labelledCount(raw: string): { label: string; count: string } | undefined {
  const [, label, count] =
    /^([\p{L} .'’-]{2,30})[:=] ?(\d{1,3})\.?$/u.exec(bare(raw.replace(EMOJI, ''))) ?? [];
  return label && count && !says(label, 'venue') ? { label, count } : undefined;
}

/** A line such as "we stop at 14" may set a limit. After a name or a venue, a number is an address. */
function endsInCount(text: string): boolean {
  const [, word, count] = /(?:^| )(\p{Ll}+) (\d\d?)[.!]?$/u.exec(text.trim()) ?? [];
  return word !== undefined && Number(count) > 3 && !says(text, 'venue');
}

/** A line that is just `12 sopranos` or `2 hours`. */
function isBareFigure(text: string): boolean {
  const words = bare(text.replace(EMOJI, ''));
  return /^\d{1,3} \p{L}{3,}$/u.test(words) && !says(words, 'venue', 'groups');
}

const allFactsIn = (raw: string, guessing: Guessing): Facts[] =>
  sentencesOf(raw.slice(0, MAX_DESCRIPTION)).map((sentence) => factsIn(sentence, guessing, true));

/** Whether a line has a date, a day, a time, an amount or a number of people, and so may be a rule. */
export function holdsFacts(raw: string): boolean {
  const guessing: Guessing = { language: 'en', timezone: UTC, now: 0 };
  const text = raw.replace(/\S+:\/\/\S+|@\w+/g, ' ');
  return (
    labelledCount(text) !== undefined ||
    endsInCount(text) ||
    isBareFigure(text) ||
    allFactsIn(text, guessing).some(
      ({ lines, runs, saysMore }) =>
        saysMore || runs.length > 0 || lines.some(({ key }) => key !== 'where'),
    )
  );
}

/** Dates that nothing calls off are a season if they are a range, or if "from" or "until" leads them. */
function seasonIn({ runs: [run, another] }: Facts, guessing: Guessing): Proposal[] | undefined {
  if (!run || another !== undefined) return undefined;
  const tokens = tokensOf(run);
  const key = tokens[0]?.kind === 'to' ? 'until' : 'from';
  return has(tokens, 'to', 'from') && !has(tokens, 'time')
    ? boundsOf(key, run, guessing)
    : undefined;
}

export function mendLine(raw: string, guessing: Guessing): Proposal[] {
  const description: Proposal = { key: 'description', value: raw };
  const unlabelled = bare(raw.replace(EMOJI, '')).replace(': ', ' ');
  const rhythm = [unlabelled, ...splitSchedule(unlabelled).runs]
    .map((text) => rhythmOf(text, guessing))
    .find(Boolean);
  if (rhythm && !allFactsIn(raw, guessing).some(({ runs }) => runs.some(hasTime))) return rhythm;
  const length: Proposal = { key: 'lasts', value: unlabelled };
  if (isBareFigure(raw) && isClear(length, guessing)) return [length];
  const { label = '', count } = labelledCount(raw) ?? {};
  if (count) {
    const counts =
      says(label, 'people', 'most') ||
      wordsIn(label).some((word) => word.length > 3 && means(word, 'counted', 'amount'));
    const key = says(label, 'least')
      ? 'minimum'
      : says(label, 'staff')
        ? 'desks'
        : counts && 'capacity';
    return [key && Number(count) > 0 ? { key, value: count } : description];
  }
  const [, name = '', value = ''] = /^([^:\d]+): (.+)/.exec(fold(raw)) ?? [];
  const closes =
    says(name, 'closes') && !says(name, 'signUp') && leadsOf('closes', value, guessing);
  if (closes) return [closes];
  const lines = allFactsIn(raw, guessing).flatMap((facts): Proposal[] => {
    const { runs, rest, saysMore } = facts;
    const isOwnDate =
      isWhole(runs) && rest.join(' ').split(' ').length <= 1 && !says(raw, 'cancelled');
    const dates = isOwnDate ? whenOfRuns(runs, guessing).lines : seasonIn(facts, guessing);
    const isLeft = saysMore || (runs.length > 0 && !dates) || (facts.lines.length === 0 && !dates);
    // A place that is only mentioned need not be that of the event.
    const found = facts.lines.filter(({ key }) => key !== 'where' || !isLeft);
    // What follows a comma can be a remark of its own, as in "£5 each, pay Dave".
    const isReason = found.some(({ key }) => key === 'skip');
    const remark = rest.find(
      (each) => !isReason && each.includes(' ') && raw.endsWith(`, ${each}`),
    );
    const kept =
      isLeft || (!remark && explainsCost(facts))
        ? description
        : remark && { ...description, value: remark };
    return [...(dates ?? []), ...found, ...(kept ? [kept] : [])];
  });
  const isUsable = ({ key, value }: Proposal) => key !== 'when' || !value.includes(FILL_IN);
  return lines.length > 0 && lines.every(isUsable) ? [...new Set(lines)] : [description];
}
