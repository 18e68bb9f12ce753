import type { RuleWords } from '../en/rules.js';

export const rules: RuleWords = {
  lateLeaving: {
    lateFrom: (when) => `Отказ от места считается поздним, как только пройдёт ${when}`,
    stillPays: 'За место придётся заплатить, если его никто не займёт',
    leftLate: 'поздние отказы',
    label: 'поздний отказ',
    late: 'Отказ становится поздним',
  },
  guests: {
    hostPays: (typed, host, amount) =>
      `«${typed}» – гость, за которого платит ${host}. Чтобы записать эту долю, отправьте /q paid ${host} ${amount}`,
    whose: (host, names) =>
      `Если гостя приводит ${host}, отправьте /q guests ${host}: ${names}. Если вы, то /q guests "${host} ${names}".`,
    several: (typed, host) =>
      `Имя «${typed}» у нескольких гостей. Укажите, кто их приводит и кто остаётся, например: /q guests ${host}: Олег или /q guests ${host} 0.`,
  },
  offers: {
    onOffer: (join) => `Свободное место предложено. Если вам, поставьте ${join} на предложении.`,
    offer: (names, join, no, when) =>
      `Для вас освободилось место: ${names}\nПоставьте здесь ${join}, чтобы занять его, или ${no}, чтобы выйти из списка. Срок: ${when}. Потом оно перейдёт следующему, если кто-то ждёт.`,
    offeredToYou: (join) =>
      `Вам предложено место: поставьте ${join} на предложении, чтобы занять его.`,
    confirm: 'Время, чтобы занять освободившееся место',
  },
  regulars: {
    keptUntil: (when) =>
      `Места держим для постоянных участников. Остальные могут записаться и ждать, открытие для всех: ${when}.`,
    regulars: 'Постоянные участники',
    came: (times, lists) => `кто был на ${times} из последних ${lists}`,
    regularsUntil: 'Места для них держим до',
    halfway: 'середины времени между постом и началом',
  },
  goNoGo: {
    decision: 'Решение, состоится ли',
    decidesAt: (people, when) => `Отменится, если не наберётся ${people}. Решение: ${when}`,
    deadlinePassed: 'Этот срок уже прошёл. Укажите в «decide» меньше времени до начала.',
    isOn: 'Состоится',
    declaredOn: 'Состоится: людей достаточно.',
    tooFew: 'слишком мало людей',
    short: (people, minimum) =>
      `Организаторам: событие подтверждено, но осталось ${people} из нужных ${minimum}. Оно состоится, если не ответить /q cancel.`,
  },
  desks: {
    desks: 'Принимают одновременно',
  },
  teams: {
    team: (number, people) => `Команда ${number} (${people})`,
    teamCount: (most) =>
      `Из этого списка выйдет команд: от 2 до ${most}. Гости остаются с теми, кто их привёл.`,
    tooFewForTeams: 'Для команд нужны хотя бы двое участников с местом.',
    tooManyForTeams: (most) => `В одно сообщение помещаются команды, где людей не больше ${most}.`,
  },
  odds: {
    odds: (position, placed, lists) =>
      `Позиция ${position} в ожидании давала место в прошлых списках: ${placed} из ${lists}.`,
  },
};
