import type { DateWords } from '../en/dates.js';

export const dates: DateWords = {
  changed: 'Изменено только для этой даты',
  movedFrom: (when: string) => `Перенесено, было: ${when}`,
  opensAt: (when: string) => `Начало записи: ${when}`,
  newPlace: (where: string) => `Новое место: ${where}.`,
  noPlace: 'Объявленное место больше не актуально.',
  sayWhat:
    'Напишите, что меняется, например «/q change when: чт 20:00» или «/q change where: Зал 9». «/q change none» отменяет изменение.',
  notChanged: 'Эту дату не меняли.',
  taken: (date: string) => `${date} — другая дата этого события. Выберите другое время.`,
  posted: (key: string) => `Список уже опубликован, поэтому «${key}» изменить нельзя.`,
  same: 'У этой даты уже всё так и есть.',
};
