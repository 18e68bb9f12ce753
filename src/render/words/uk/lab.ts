import type { LabWords } from '../en/lab.js';

export const lab: LabWords = {
  desks: 'Приймають одночасно',
  notAtDesk: (name, others) => `${name} зараз не на прийомі. Зараз приймають: ${others}`,
  whoseTurn: (names) => `Хто закінчив? Надішліть /q next NAME з одним із цих імен: ${names}`,
  tooLong: (most) => `Задовго. Надішліть ще раз, найбільша кількість символів: ${most}.`,
  noText: 'Із цього нічого не можна показати. Напишіть літерами або цифрами.',
  nothingToClear: (name) =>
    `Нічого прибирати: ${name}. Якщо це ваш власний текст, візьміть його в "лапки".`,
  named: (name) => `У списках цієї групи ваше ім’я: ${name}`,
  unnamed: (name) => `У списках цієї групи стоїть ім’я з Telegram: ${name}`,
  whoseName: (people) => `Підходить кілька людей: ${people}. Надішліть ще раз зі згадкою.`,
  whichKnown: (typed, people) =>
    `«${typed}» підходить кільком людям: ${people}. Надішліть ще раз із повним іменем чи згадкою, а для когось іншого — в "лапках".`,
  nameTaken: (name) => `Тут уже є ${name}. Додайте прізвище або ініціал.`,
};
