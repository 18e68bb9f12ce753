/** Each language is a folder, with the `words` that it says and the `vocabulary` that it reads. */
import * as de from './de/index.js';
import * as en from './en/index.js';
import * as es from './es/index.js';
import * as it from './it/index.js';
import * as ru from './ru/index.js';
import * as uk from './uk/index.js';
import type { ReplyWords } from './replies.js';
import type { Vocabulary } from './vocabulary.js';

export const LANGUAGES = ['en', 'uk', 'ru', 'de', 'es', 'it'] as const;
export type Language = (typeof LANGUAGES)[number];

export type Words = typeof en.words;
export type CommandVocabulary = typeof en.commandVocabulary;

interface Folder {
  words: Words;
  vocabulary: Vocabulary;
  replyWords: ReplyWords;
  commandVocabulary: CommandVocabulary;
}

const FOLDERS: Record<Language, Folder> = {
  en,
  uk,
  ru,
  de,
  es,
  it,
};

const byLanguage = <T>(pick: (folder: (typeof FOLDERS)[Language]) => T) =>
  Object.fromEntries(LANGUAGES.map((code) => [code, pick(FOLDERS[code])])) as Record<Language, T>;

export const WORDS = byLanguage(({ words }) => words);
export const COMMAND_VOCABULARIES = byLanguage(({ commandVocabulary }) => commandVocabulary);
export const REPLY_WORDS = byLanguage(({ replyWords }) => replyWords);
export const VOCABULARIES = byLanguage(({ vocabulary }) => vocabulary);
