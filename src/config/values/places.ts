/** The zones of cities, countries and abbreviations. The tables load only when one is asked for. */
import { createRequire } from 'node:module';
import type { RawTimeZone } from '@vvo/tzdb';
import { LANGUAGES, VOCABULARIES } from '../../languages/index.js';
import { fold, unaccented } from '../text.js';
import { means } from '../words/lookup.js';

/** Countries with a second zone that hardly anyone means by the country's name. */
const MAINLAND: Partial<Record<string, string>> = {
  UA: 'Europe/Kyiv',
  ES: 'Europe/Madrid',
  PT: 'Europe/Lisbon',
  NZ: 'Pacific/Auckland',
  CL: 'America/Santiago',
  EC: 'America/Guayaquil',
  CN: 'Asia/Shanghai',
};

/** The zones that are offered first when a name fits several. */
const POPULOUS =
  'Kolkata Moscow Yekaterinburg Novosibirsk New_York Chicago Los_Angeles Mexico_City Toronto Sao_Paulo Sydney'.split(
    ' ',
  );

type Index = Map<string, string[]>;

/** Without "time" and the like, so that `Kyiv time` and `hora de Madrid` are their cities. */
function bareName(text: string): string {
  const words = fold(text)
    .replaceAll('.', '')
    .split(/[ _-]+/);
  return words.filter((word) => !means(word, 'zone') && !means(word, 'beforeTown')).join(' ');
}

function lazily<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

const table = lazily(() => {
  const zones = createRequire(import.meta.url)('@vvo/tzdb/raw-time-zones.json') as RawTimeZone[];
  const rank = ({ name }: RawTimeZone) =>
    POPULOUS.findIndex((city) => name.endsWith(city)) + 1 || POPULOUS.length + 1;
  return zones.toSorted((a, b) => rank(a) - rank(b));
});

function indexBy(
  namesOf: (zone: RawTimeZone) => string[],
  zoneOf = (zone: RawTimeZone) => zone.name,
) {
  return lazily(() => {
    const index: Index = new Map();
    for (const zone of table()) {
      for (const name of new Set(namesOf(zone).map(bareName))) {
        index.set(name, [...(index.get(name) ?? []), zoneOf(zone)]);
      }
    }
    return index;
  });
}

const countryNames = lazily(() =>
  LANGUAGES.map((language) => new Intl.DisplayNames(language, { type: 'region' })),
);

/** In the order in which they are asked. */
const INDEXES = [
  indexBy(({ name, group }) =>
    [name, ...group]
      .filter((each) => /^(?!US|Etc)\w{4,}\//.test(each))
      .map((each) => each.slice(each.lastIndexOf('/') + 1)),
  ),
  indexBy(
    ({ countryCode, countryName }) => [
      countryName,
      ...(countryCode ? countryNames().flatMap((names) => names.of(countryCode) ?? []) : []),
    ],
    ({ countryCode, name }) => MAINLAND[countryCode] ?? name,
  ),
  indexBy(({ abbreviation, dstAbbreviation, alternativeName }) => [
    abbreviation,
    dstAbbreviation ?? abbreviation,
    alternativeName,
  ]),
  indexBy(({ mainCities }) => mainCities),
];

const ownPlaces = lazily(() =>
  Object.values(VOCABULARIES)
    .flatMap(({ places }) => Object.entries(places))
    .map(([zone, pattern]) => ({ zone, pattern: new RegExp(`^(?:${unaccented(pattern)})$`) })),
);

/** Every zone that a name can stand for. */
export function zonesOfPlace(text: string): string[] {
  const name = bareName(text);
  if (name === '') return [];
  const own = ownPlaces().find(({ pattern }) => pattern.test(name));
  if (own) return [own.zone];
  for (const index of INDEXES) {
    const zones = index().get(name);
    if (zones) return zones;
  }
  return [];
}

/** The code of a zone's country. UTC and plain offsets have none. */
export function countryOf(zone: string | undefined): string | undefined {
  if (!zone?.includes('/') || zone.startsWith('Etc/')) return undefined;
  const found =
    table().find(({ name }) => name === zone) ?? table().find(({ group }) => group.includes(zone));
  return found?.countryCode;
}

/** Whether people in a zone are apt to write `8:30` for the evening. */
export function has12HourClock(zone: string | undefined): boolean {
  const country = countryOf(zone);
  if (!country) return false;
  const locale = new Intl.Locale(`und-${country}`).maximize();
  const { hour12 } = new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions();
  return locale.language === 'en' || hour12 === true;
}
