import { draftOf } from '../../src/config/draft/index.js';
import { parseConfig } from '../../src/config/parse.js';
import { understood } from '../../src/render/understood.js';
import { NOW } from './as-typed.js';

const wordsFor = (event) => {
  const { name, where, description, slot } = event.settings;
  const turn = slot && `${slot / 60_000} min each`;
  return [name, ...understood(event, 'en'), turn, where, description].filter(Boolean).join(' | ');
};

/** What a config `runs` as, or else what its draft does, or the lines of it that are left `blank`. */
export function readingOf(config) {
  const result = parseConfig(config, { now: NOW });
  if (result.ok) return { runs: result.config.events.map(wordsFor) };
  const { errors, language = 'en' } = result;
  const draft = draftOf(config, errors, { now: NOW, language, lastZone: 'Europe/Rome' });
  if (!draft) return {};
  return draft.hasBlank
    ? { blank: draft.text.split('\n').filter((line) => line.includes('…')) }
    : { drafted: readingOf(draft.text).runs };
}
