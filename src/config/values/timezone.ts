import { FixedOffsetZone } from 'luxon';
import { MAX_NAME } from '../limits.js';
import { refuse } from '../problem.js';
import { fold, nearest, tidy, withinLength } from '../text.js';
import { toWall } from '../wall-clock.js';
import { means } from '../words/lookup.js';
import { zonesOfPlace } from './places.js';
import type { Reading } from './reading.js';

export const UTC = 'Etc/UTC';

/** `Intl` still answers with the names that these zones used to have. */
const RENAMED: Partial<Record<string, string>> = {
  UTC,
  'Europe/Kiev': 'Europe/Kyiv',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'America/Godthab': 'America/Nuuk',
  'America/Buenos_Aires': 'America/Argentina/Buenos_Aires',
  'Atlantic/Faeroe': 'Atlantic/Faroe',
};

/** `Intl` takes other abbreviations too, and reads BST as Bangladesh and EST as Panama. */
const IANA_ABBREVIATIONS = /^(?:utc|uct|gmt|cet|eet|met|wet|hst|prc|roc|rok)$/i;
const MOST_CHOICES = 4;
/** A day of winter and one of summer, on which zones are compared. */
const SEASONS = [Date.UTC(2026, 0, 15), Date.UTC(2026, 6, 15)];

function fixedZone(text: string): string | undefined {
  const match = /^(utc|gmt|msk|мск)?([+-])(\d\d?)(?:[:.]?(00|15|30|45))?$/i.exec(
    text.replace(/ /g, '').replace(/[.,]5$/, ':30'),
  );
  if (!match) return undefined;
  const [, base = '', sign, hours, rest = 0] = match;
  const size = Number(hours) * 60 + Number(rest);
  // Russia's zones are counted from Moscow.
  const minutes = (sign === '-' ? -size : size) + (/^(?:msk|мск)$/i.test(base) ? 180 : 0);
  if (Math.abs(minutes) > 14 * 60) return undefined;
  return minutes === 0 ? UTC : FixedOffsetZone.instance(minutes).name;
}

function namedZone(text: string): string | undefined {
  const name = text.replace(/ ?[/\\] ?/g, '/').replace(/ /g, '_');
  if (
    !/^[a-z][\w/+-]*$/i.test(name) ||
    (name.length <= 3 && !IANA_ABBREVIATIONS.test(name) && !/^(?:gb|nz)$/i.test(name))
  )
    return;
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions();
    return RENAMED[timeZone] ?? timeZone;
  } catch {
    return undefined;
  }
}

function suggestZone(text: string): string | undefined {
  const zones = Intl.supportedValuesOf('timeZone').map((zone) => RENAMED[zone] ?? zone);
  const cityOf = (zone: string) => zone.slice(zone.lastIndexOf('/') + 1).replaceAll('_', ' ');
  const city = text.length > 3 ? nearest(cityOf(fold(text)), zones.map(cityOf)) : undefined;
  return zones.find((zone) => cityOf(zone) === city);
}

const offsetsOf = (zone: string) => SEASONS.map((at) => toWall(at, zone) - at);

export const haveSameClocks = (a: string, b: string) => offsetsOf(a).join() === offsetsOf(b).join();

/** The zones that one name can stand for. Zones that keep the same clock count as one. */
function zonesNamed(name: string): string[] {
  const exact = fixedZone(name) ?? namedZone(name);
  if (exact) return [exact];
  const known = zonesOfPlace(name).flatMap((zone) => namedZone(zone) ?? []);
  const clocks = known.map((zone) => offsetsOf(zone).join());
  return known.filter((_, index) => clocks.indexOf(clocks[index] ?? '') === index);
}

/** `Europa/Roma`, `Kyiv, Ukraine`, `UTC+1 (Berlin)`: several names, which must agree. */
function zonesIn(text: string): string[] {
  const whole = zonesNamed(text);
  if (whole.length > 0) return whole;
  const [continent = '', ...city] = text.split(' ');
  if (means(fold(continent), 'continent') && city.length > 0) return zonesNamed(city.join(' '));
  const names = text
    .replace(/\(US (?:&|and) Canada\)/i, '')
    .split(/[,()]| - |((?:utc|gmt) ?[+-] ?[\d:.]+|(?<= )[+-]\d[\d:]*)/i)
    .flatMap((name?: string) => (name && namedZone(name.trim()) ? name : (name?.split('/') ?? [])))
    .map((name) => name.trim())
    .filter((name) => name !== '' && !means(fold(name), 'continent'));
  const lists = names.map(zonesNamed);
  const agrees = (zone: string) =>
    lists.every((list) =>
      list.some((other) => offsetsOf(other).some((offset) => offsetsOf(zone).includes(offset))),
    );
  // A place says more than an offset, since it knows when the clocks change.
  const isPlace = (list: string[]) => list.some((zone) => zone.includes('/') && zone !== UTC);
  const [best = []] = [...lists.filter(isPlace), ...lists];
  return best.filter(agrees);
}

/** Whether a text is the name of a zone, even of one that has to be asked about. */
export function namesZone(text: string): boolean {
  return text.length <= MAX_NAME && zonesIn(tidy(text)).length > 0;
}

function doubtZone(value: string, zone: string, reading: Reading): void {
  const [, sign, hours = ''] = /^Etc\/GMT([+-])(\d+)$/.exec(zone) ?? [];
  if (sign) {
    const [read, other] = [`UTC${sign === '+' ? '-' : '+'}${hours}`, `UTC${sign}${hours}`];
    reading.doubt({ code: 'zone-doubt', value, read, other });
  } else if (fold(value) === 'gmt') {
    reading.doubt({ code: 'zone-doubt', value, read: 'UTC', other: 'Europe/London' });
  }
}

export function readTimezone(value: string, key: string, reading: Reading): string {
  const text = tidy(withinLength(value, key, MAX_NAME));
  const zones = zonesIn(text);
  const [zone, another] = zones;
  if (!zone) refuse({ code: 'bad-timezone', value, suggestion: suggestZone(text) });
  if (another) {
    refuse({ code: 'ambiguous-timezone', value, choices: zones.slice(0, MOST_CHOICES).join(', ') });
  }
  doubtZone(value, zone, reading);
  return zone;
}
