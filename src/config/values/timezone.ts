import { FixedOffsetZone } from 'luxon';
import { refuse } from '../problem.js';
import { fold, nearest, tidy } from '../text.js';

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

/** `Intl` takes other abbreviations too, and reads BST as Bangladesh. */
const IANA_ABBREVIATIONS = /^(?:utc|uct|gmt|cet|eet|met|wet|est|mst|hst|prc|roc|rok)$/i;

function fixedZone(text: string): string | undefined {
  const match = /^(?:utc|gmt)?([+-])(\d\d?)(?:[:.]?(00|15|30|45))?$/i.exec(text.replace(/ /g, ''));
  if (!match) return undefined;
  const minutes = Number(match[2]) * 60 + Number(match[3] ?? 0);
  if (minutes > 14 * 60) return undefined;
  if (minutes === 0) return UTC;
  return FixedOffsetZone.instance(match[1] === '-' ? -minutes : minutes).name;
}

function namedZone(text: string): string | undefined {
  if (!/^[a-z]/i.test(text) || (text.length === 3 && !IANA_ABBREVIATIONS.test(text))) return;
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: text }).resolvedOptions();
    return RENAMED[timeZone] ?? timeZone;
  } catch {
    return undefined;
  }
}

function suggestZone(text: string): string | undefined {
  const zones = Intl.supportedValuesOf('timeZone').map((zone) => RENAMED[zone] ?? zone);
  const cityOf = (zone: string) => zone.slice(zone.lastIndexOf('/') + 1);
  const city = nearest(cityOf(fold(text)), zones.map(cityOf));
  if (text.length <= 3) return undefined;
  const byCity = zones.filter((zone) => cityOf(zone) === city);
  const sameCity = city?.toLowerCase() === cityOf(fold(text));
  return (sameCity ? undefined : nearest(text, zones)) ?? byCity[0];
}

export function readTimezone(value: string): string {
  const text = tidy(value);
  const name = text.replace(/ ?[/\\] ?/g, '/').replace(/ /g, '_');
  return (
    fixedZone(text) ??
    namedZone(name) ??
    refuse({ code: 'bad-timezone', value, suggestion: suggestZone(name) })
  );
}
