import type { LabWords } from '../en/lab.js';

export const lab: LabWords = {
  desks: 'Принимают одновременно',
  notAtDesk: (name, others) => `${name} сейчас не на приёме. Сейчас принимают: ${others}`,
  whoseTurn: (names) => `Кто закончил? Отправьте /q next NAME с одним из этих имён: ${names}`,
  tooLong: (most) => `Слишком длинно. Отправьте ещё раз, наибольшее число символов: ${most}.`,
  noText: 'Из этого ничего нельзя показать. Напишите буквами или цифрами.',
  nothingToClear: (name) =>
    `Нечего убирать: ${name}. Если это ваш собственный текст, возьмите его в "кавычки".`,
  named: (name) => `В списках этой группы ваше имя: ${name}`,
  unnamed: (name) => `В списках этой группы стоит имя из Telegram: ${name}`,
  whoseName: (people) => `Подходит несколько человек: ${people}. Отправьте ещё раз с упоминанием.`,
  nameTaken: (name) => `Здесь уже есть ${name}. Добавьте фамилию или инициал.`,
};
