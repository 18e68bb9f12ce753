import type { Language } from '../../config/types.js';
import { de } from './de.js';
import { en, type Words } from './en.js';
import { es } from './es.js';
import { it } from './it.js';
import { ru } from './ru.js';
import { uk } from './uk.js';

export type { Words };

export const WORDS: Record<Language, Words> = { en, uk, ru, de, es, it };
