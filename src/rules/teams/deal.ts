/** Dealing parties into teams: even in size, then even in each role, then unlike the last deal. */
import { shuffled } from '../../list/seating/draw.js';

/** People who stay together: a member with their guests, or several members. */
export interface Player {
  id: string;
  size: number;
  /** One for each person, on a list with roles. */
  roles?: (string | undefined)[] | undefined;
}

/** Deals are drawn by lot and improved, and the best of so many is taken. */
const TRIES = 30;

const sizeOf = (team: Player[]) => team.reduce((sum, { size }) => sum + size, 0);
const squares = (counts: number[]) => counts.reduce((sum, count) => sum + count * count, 0);

function tally(items: unknown[]): number[] {
  const counts = new Map<unknown, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts.values()];
}

/** A sum of squares is least where things are spread evenly. Each aim outweighs all after it. */
function costs(parties: Player[], last: string[][]): (team: Player[]) => number {
  const lastTeam = new Map(last.flatMap((ids, team) => ids.map((id) => [id, team] as const)));
  const step = sizeOf(parties) ** 2 + 1;
  return (team) => {
    const roles = tally(team.flatMap((party) => party.roles ?? []));
    const mates = tally(team.map(({ id }) => lastTeam.get(id) ?? id));
    return (sizeOf(team) ** 2 * step + squares(roles)) * step + squares(mates);
  };
}

/** Large parties go first, and each to the team where it does least harm. */
function dealOnce(parties: Player[], count: number, cost: (team: Player[]) => number): Player[][] {
  const teams = Array.from({ length: count }, (): Player[] => []);
  for (const party of parties.toSorted((a, b) => b.size - a.size)) {
    const harms = teams.map((team) => cost([...team, party]) - cost(team));
    teams[harms.indexOf(Math.min(...harms))]?.push(party);
  }
  return teams;
}

/** Swaps two parties wherever that makes the deal better, and tells whether any did. */
function improve(teams: Player[][], cost: (team: Player[]) => number): boolean {
  let improved = false;
  for (const [index, a] of teams.entries()) {
    for (const b of teams.slice(index + 1)) {
      let least = cost(a) + cost(b);
      for (const i of a.keys()) {
        for (const j of b.keys()) {
          const swap = () => a.splice(i, 1, ...b.splice(j, 1, ...a.slice(i, i + 1)));
          swap();
          const swapped = cost(a) + cost(b);
          if (swapped < least) [least, improved] = [swapped, true];
          else swap();
        }
      }
    }
  }
  return improved;
}

const signOf = (teams: string[][]) => JSON.stringify(teams.map((ids) => ids.toSorted()).sort());

/** `last` holds the ids of each team of the last deal. Teams keep the order of `parties`. */
export function deal<P extends Player>(
  parties: P[],
  count: number,
  last: string[][],
  random: () => number,
): P[][] {
  const cost = costs(parties, last);
  // Large lists take longer to improve, and have so many good deals that a few tries find one.
  const tries = Math.min(TRIES, Math.ceil((TRIES * 20 ** 2) / parties.length ** 2));
  const deals = Array.from({ length: tries }, () => {
    const teams = dealOnce(shuffled(parties, random), count, cost);
    while (improve(teams, cost));
    const isRepeat = signOf(teams.map((team) => team.map(({ id }) => id))) === signOf(last);
    return { teams, cost: teams.reduce((sum, team) => sum + cost(team), isRepeat ? 0.5 : 0) };
  });
  const [best] = deals.sort((a, b) => a.cost - b.cost);
  return (best?.teams ?? []).map((team) => parties.filter((party) => team.includes(party)));
}
