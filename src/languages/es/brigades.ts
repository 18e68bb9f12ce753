import type { BrigadeWords } from '../en/brigades.js';

export const brigades: BrigadeWords = {
  ask: (names, others, emoji) =>
    `${names}: ¿juntos con ${others}? Sería una sola fila, en la posición más tardía. Para aceptar, hay que reaccionar aquí con ${emoji}.`,
  already: 'Ya van juntos. /q alone lo deshace.',
  tooMany: (most) => `En esta lista pueden ir juntos ${most} como máximo.`,
  cannotAsk: (name) =>
    `No puedo preguntar a ${name}. Indica a un miembro de este grupo con su @nombre o con una mención.`,
  otherGroup: (name) =>
    `${name} se apuntó en otro grupo y no vería la pregunta aquí. Hay que enviar /q with en el grupo donde se apuntó la otra persona.`,
  turnOver: (name) => `${name} ya tuvo su turno o consta como ausente.`,
  noPartner: (name) => `${name} no comparte fila con nadie.`,
  onlyYourself:
    'Solo los organizadores pueden hacerlo por otra persona. Para salir tú de una fila compartida, envía /q alone.',
  ownTimes:
    'En esta lista cada persona reserva su propia hora, así que no se comparten filas. Reserva la misma hora o la siguiente con /q at.',
  ownRoles: 'En una cola con roles, cada rol tiene sus filas, así que no se puede compartir turno.',
};
