import type { Person } from '../../chat/person.js';
import type { EventSettings } from '../../config/types.js';
import { INFO, nameAndDate } from '../../engine/commands/answers.js';
import { changesList, withList } from '../../engine/commands/command.js';
import { number, optional } from '../../engine/commands/parameters.js';
import { needsOrder } from '../../engine/commands/people.js';
import { refuse } from '../../engine/typed/refusal.js';
import { placedGuestNames } from '../../list/guest-names.js';
import { identityOf, isEarlierTurn } from '../../list/people/names.js';
import { seatsTaken } from '../../list/rows.js';
import { shownRows } from '../../list/seating/places.js';
import { bondOf } from '../../list/shared-rows.js';
import type { Entry } from '../../list/types.js';
import { guestsLabel, nameAmong } from '../../render/label.js';
import { LONGEST_MESSAGE } from '../../render/signs.js';
import type { RuleActions } from '../rule-actions.js';
import { deal } from './deal.js';
import { lastDeals } from './rule.js';

const MOST_TEAMS = 20;
const MOST_DEALT = 100;
/** A group remembers the last deal of this many events. */
const MOST_KEPT = 10;

const plays = ({ seats, status, person }: Entry) =>
  seats > 0 && status !== 'absent' && !isEarlierTurn(person);

function lineOf(entry: Entry, { roles }: EventSettings, people: Person[]): string {
  const { person, seats, part } = entry;
  const role = roles?.find(({ name }) => name === part);
  const guests = seats > 1 ? ` ${guestsLabel(seats - 1, placedGuestNames(entry))}` : '';
  return `${role?.emoji ?? '•'} ${nameAmong(person, people)}${guests}`;
}

/** Those who belong together are one party, whatever their roles. */
function partiesOf(entries: Entry[], { roles }: EventSettings) {
  const parties = new Map<Entry | string, Entry[]>();
  for (const entry of entries) {
    const key = bondOf(entry) ?? entry;
    parties.set(key, [...(parties.get(key) ?? []), entry]);
  }
  return [...parties.values()].map((members) => ({
    id: members.map(({ person }) => identityOf(person)).sort()[0] ?? '',
    size: seatsTaken(members),
    roles: roles && members.flatMap(({ seats, part }) => Array<typeof part>(seats).fill(part)),
    members,
  }));
}

const teamsCommand = changesList('list', {
  who: 'organizers',
  needsMembers: true,
  inShortHelp: withList(
    ({ settings, list }) => settings.kind === 'attendance' && list.entries.length > 3,
  ),
  takes: [optional(number('N'))],
  run(call, count = 2) {
    const { tx, occurrence, words } = call;
    const { groupId, settings } = occurrence;
    needsOrder(call);
    const parties = partiesOf(shownRows(occurrence).filter(plays), settings);
    const most = Math.min(parties.length, MOST_TEAMS);
    if (parties.length < 2) refuse(words.teams.tooFewForTeams);
    if (parties.length > MOST_DEALT) refuse(words.teams.tooManyForTeams(MOST_DEALT));
    if (count < 2 || count > most) refuse(words.teams.teamCount(most));

    const deals = lastDeals.of(tx.state.groups[groupId] ?? {}) ?? [];
    const last = deals.find(({ event }) => event === settings.name);
    const teams = deal(parties, count, last?.teams ?? [], tx.random);
    const players = parties.flatMap(({ members }) => members.map(({ person }) => person));
    const paragraphs = teams.map((team, index) => {
      const people = team.reduce((sum, { size }) => sum + size, 0);
      return [
        words.teams.team(index + 1, people),
        ...team.flatMap(({ members }) => members.map((one) => lineOf(one, settings, players))),
      ];
    });
    const head = [`${INFO} ${nameAndDate(occurrence, call)}`];
    const text = [head, ...paragraphs].map((lines) => lines.join('\n')).join('\n\n');
    if (text.length > LONGEST_MESSAGE) {
      const fitting = Math.floor((parties.length * LONGEST_MESSAGE) / text.length);
      refuse(words.teams.tooManyForTeams(fitting));
    }
    const dealt = { event: settings.name, teams: teams.map((team) => team.map(({ id }) => id)) };
    const kept = [...deals.filter((one) => one !== last), dealt].slice(-MOST_KEPT);
    tx.editGroup(groupId, (group) => (group.rules = lastDeals.set(group, kept).rules));
    return { answer: { text } };
  },
});

export const teamsActions: RuleActions = { commands: { teams: teamsCommand } };
