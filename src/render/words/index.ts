import type { Language } from '../../config/types.js';
import { de } from './de/index.js';
import { en } from './en/index.js';
import { es } from './es/index.js';
import { it } from './it/index.js';
import { ru } from './ru/index.js';
import { uk } from './uk/index.js';

export type Words = typeof en;

export const WORDS: Record<Language, Words> = { en, uk, ru, de, es, it };
