import { NOW } from '../as-typed.js';

export const ZONES = {
  en: 'Europe/London',
  uk: 'Europe/Kyiv',
  ru: 'Europe/Moscow',
  de: 'Europe/Berlin',
  es: 'Europe/Madrid',
  it: 'Europe/Rome',
};

export const guessingIn = (language) => ({ language, timezone: ZONES[language], now: NOW });

export const written = (proposals) => proposals?.map(({ key, value }) => `${key}: ${value}`);
