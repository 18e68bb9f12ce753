import type { GameWords } from '../en/game.js';

export const game: GameWords = {
  decision: 'Решение, состоится ли',
  decidesAt: (people, when) => `Отменится, если не наберётся ${people}. Решение: ${when}`,
  isOn: 'Состоится',
  declaredOn: 'Состоится: людей достаточно.',
  tooFew: 'слишком мало людей',
  short: (people, minimum) =>
    `Организаторам: событие подтверждено, но осталось ${people} из нужных ${minimum}. Оно состоится, если не ответить /q cancel.`,
  conditional: 'Придут, если наберётся',
  onlyIf: (people) => `если ${people}`,
  youIf: (people) => `вы придёте, если наберётся ${people}`,
  enough: (names) => `Людей набралось, поэтому вы в списке: ${names}`,
  enoughAlready: (people) => `Уже есть ${people}, поэтому вы остаётесь в списке.`,
  ifRange: (most) => `Укажите, сколько людей нужно вместе с вами: от 2 до ${most}.`,
  ifWithGuests:
    'Так ваши гости пропадут из списка. Если вы этого хотите, сначала отправьте /q guests 0.',
  ifAfterTurn: 'В списке уже отмечено, что вы прошли или отсутствуете. Обратитесь к организатору.',
  team: (number, people) => `Команда ${number} (${people})`,
  teamCount: (most) =>
    `Из этого списка выйдет команд: от 2 до ${most}. Гости остаются с теми, кто их привёл.`,
  tooFewForTeams: 'Для команд нужны хотя бы двое участников с местом.',
  tooManyForTeams: (most) => `В одно сообщение помещаются команды, где людей не больше ${most}.`,
  nobodyToTell: 'В этом списке ещё никого нет.',
  toldUnmentioned: (most) =>
    `Людей в списке больше ${most}, поэтому сообщение никого не упоминает.`,
};
