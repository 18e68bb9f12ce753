import type { DateWords } from '../en/dates.js';

export const dates: DateWords = {
  changed: 'Змінено лише для цієї дати',
  movedFrom: (when: string) => `Перенесено, було: ${when}`,
  opensAt: (when: string) => `Початок запису: ${when}`,
  newPlace: (where: string) => `Нове місце: ${where}.`,
  noPlace: 'Оголошене місце вже не актуальне.',
  sayWhat:
    'Напишіть, що змінюється, наприклад «/q change when: чт 20:00» або «/q change where: Зал 9». «/q change none» скасовує зміну.',
  notChanged: 'Цю дату не змінювали.',
  taken: (date: string) => `${date} — інша дата цієї події. Оберіть інший час.`,
  posted: (key: string) => `Список уже опубліковано, тому «${key}» змінити не можна.`,
  same: 'Для цієї дати вже все так і є.',
};
