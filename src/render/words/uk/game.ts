import type { GameWords } from '../en/game.js';

export const game: GameWords = {
  decision: 'Рішення, чи відбудеться',
  decidesAt: (people, when) => `Скасується, якщо не набереться ${people}. Рішення: ${when}`,
  isOn: 'Відбудеться',
  declaredOn: 'Відбудеться: людей достатньо.',
  tooFew: 'замало людей',
  short: (people, minimum) =>
    `Організаторам: подію підтверджено, але лишилося ${people} із потрібних ${minimum}. Вона відбудеться, якщо не відповісти /q cancel.`,
  conditional: 'Прийдуть, якщо набереться',
  onlyIf: (people) => `якщо ${people}`,
  youIf: (people) => `ви прийдете, якщо набереться ${people}`,
  enough: (names) => `Людей набралося, тож ви у списку: ${names}`,
  enoughAlready: (people) => `Уже є ${people}, тож ви лишаєтеся у списку.`,
  ifRange: (most) => `Укажіть, скільки людей потрібно разом із вами: від 2 до ${most}.`,
  ifWithGuests:
    'Так ваші гості зникнуть зі списку. Якщо ви цього хочете, спершу надішліть /q guests 0.',
  ifAfterTurn: 'У списку вже позначено, що ви пройшли або відсутні. Зверніться до організатора.',
  team: (number, people) => `Команда ${number} (${people})`,
  teamCount: (most) =>
    `Із цього списку вийде команд: від 2 до ${most}. Гості лишаються з тими, хто їх привів.`,
  tooFewForTeams: 'Для команд потрібно щонайменше двоє учасників із місцем.',
  tooManyForTeams: (most) =>
    `В одне повідомлення вміщуються команди, де людей не більше ніж ${most}.`,
  nobodyToTell: 'У цьому списку ще нікого немає.',
  toldUnmentioned: (most) =>
    `Людей у списку більше ніж ${most}, тож повідомлення нікого не згадує.`,
};
