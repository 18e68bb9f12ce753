import type { ListWords } from '../en/lists.js';
import { plural } from '../plural.js';

const count = plural('es');

export const lists: ListWords = {
  post: {
    places: (taken, capacity) =>
      `${taken} de ${count(capacity, { one: '# plaza', other: '# plazas' })}`,
    signedUp: (people) => `${people} en la lista`,
    missing: (people) => count(people, { one: 'falta #', other: 'faltan #' }),
    waiting: 'En espera',
    maybe: 'Quizá',
    no: 'No vienen',
    closesAt: (when) => `La inscripción cierra el ${when}`,
    closed: 'La inscripción está cerrada',
    drawAt: (when) => `El orden se sortea el ${when}. Apuntarse antes no da ventaja.`,
    drawn: 'El orden se decidió por sorteo',
    drawnFairly: 'El orden se sorteó, con prioridad para quienes esperaron antes',
    cancelled: 'Cancelado',
    ended: 'Esta lista ha terminado',
    continued: 'Esta lista sigue más abajo, en un mensaje nuevo',
    unshared: 'Esta lista ya no se comparte con este grupo',
    shared: 'Una sola lista, compartida entre grupos',
    emptyPage: 'Ahora no hay nadie en esta parte de la lista',
    carried: (no) => `Cada cual conserva su puesto. Para salir, reacciona con ${no}`,
    carriedVotes: 'Las respuestas anteriores siguen contando',
  },
  failed: {
    meaningless: (emoji, join) => `${emoji} no te apunta. Para apuntarte, toca ${join}`,
    customEmoji: (join) => `Un emoji personalizado no te apunta. Para apuntarte, toca ${join}`,
    afterClose: 'Apuntarse tras el cierre no cuenta. Pregunta a quien organiza',
    started:
      'Ya ha empezado, así que solo quien organiza puede quitarte a ti o a un invitado de la lista',
    noRoom: (emoji) => `No cabe ${emoji}: quitad las reacciones que aquí no significan nada`,
    noGuests: 'Esta lista no admite acompañantes',
    mostGuests: (most) => `Acompañantes por persona: ${most} como máximo`,
  },
  legend: {
    join: 'me apunto',
    skip: 'dejo pasar',
    done: 'he terminado',
    guest: 'con acompañante',
    maybe: 'quizá',
    no: 'no voy',
    leave: 'quita tu reacción para salir',
  },
  poll: {
    choose: 'Reacciona con el emoji de la fecha que te venga bien',
    suits: 'me viene bien',
    best: 'la mejor por ahora',
    more: (people) => `y ${people} más`,
    picked: (when) => `Fecha elegida: ${when}`,
    ended: 'Esta encuesta ha terminado',
  },
  notice: {
    start: 'Empezamos.',
    turn: (name) => `${name}, es tu turno.`,
    next: (name) => `Después: ${name}`,
    placed: (names) => `Ya hay plaza para: ${names}`,
    guestPlaced: (names) => `Tu acompañante ya tiene plaza: ${names}`,
    displaced: (names) => `Por ahora sin plaza, en lista de espera: ${names}`,
    guestDisplaced: (names) => `Ahora no hay plaza para tu acompañante: ${names}`,
    attention: (names) => `Aviso para: ${names}`,
    reminder: 'Recordatorio.',
    decide: (join, no) => `¿Aún en duda? Decide con ${join} o ${no}.`,
    missing: (people) => count(people, { one: 'Falta # persona.', other: 'Faltan # personas.' }),
    moved: 'Se traslada a esta fecha y hora.',
    cancelled: 'Cancelado.',
    resumed: 'Vuelve a estar en pie.',
    placesKept: 'Cada cual conserva su puesto.',
    swap: (name, asker, from, to, emoji) =>
      `${name}, ¿cambias tu puesto con ${asker}? Pasarías del ${from} al ${to}. Reacciona aquí con ${emoji} para aceptar.`,
  },
};
