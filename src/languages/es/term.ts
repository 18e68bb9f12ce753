import type { TermWords } from '../en/term.js';

export const term: TermWords = {
  unanswered: {
    heading: 'Sin respuesta',
    ask: (join, no) => `¿Aún sin responder? Reacciona con ${join} o ${no}.`,
  },
  unasked: {
    leave: (no) => `Para salir, reacciona con ${no}`,
    leaveByCommand: 'Para salir, responde /q leave',
    listed: (names) => `En esta lista automáticamente: ${names}`,
    billed: 'Quien tiene plaza la paga.',
    binding: 'Una baja tardía queda registrada.',
  },
  members: {
    everyone: 'todos, todas, todo el mundo, todo el grupo',
    expected: 'Miembros',
    all: 'todo el grupo',
    allBut: (names) => `todo el grupo excepto ${names}`,
    hidden: () =>
      'No puedo saber quién no ha respondido, porque el grupo oculta a sus miembros. Haz administradora a esta cuenta o nombra a las personas en «members» en la configuración.',
    tooMany: (most) =>
      `No puedo saber quién no ha respondido, porque el grupo tiene más de ${most} miembros. Nombra a las personas en «members» en la configuración.`,
  },
  carryOver: {
    fact: 'Quien se queda sin turno o sin plaza va primero la próxima vez',
    awaited: (when) => `Quien se quede sin turno o sin plaza el ${when} irá primero aquí`,
    carried: (when) => `Pendientes del ${when}`,
  },
  standing: {
    offWords: 'no, parar, nunca, desactivar, cancelar',
    listed: 'Con inscripción para todas las fechas',
    started: (names, event, no, absences) =>
      `Con inscripción para todas las fechas de ${event}: ${names}. Para salir de una fecha, reacciona con ${no} en su mensaje. Termina con /q always off o tras ${absences} ausencias seguidas.`,
    stopped: (names, event) =>
      `Ya sin inscripción para todas las fechas de ${event}: ${names}. Las listas ya publicadas quedan como están.`,
    hasNone: (names, event) => `Sin inscripción para todas las fechas de ${event}: ${names}.`,
    lapsed: (names, absences) =>
      `${names}: tras ${absences} ausencias seguidas, ha terminado la inscripción para todas las fechas. /q always la reanuda.`,
    yours: (events) => `Tienes inscripción para todas las fechas de: ${events}`,
    noEvent: 'Eso solo funciona con un evento de la configuración fijada.',
    unknown: (typed) =>
      `No conozco ningún evento ni persona «${typed}». Indica un @usuario o una mención, o pon entre "comillas" el nombre de alguien sin Telegram.`,
  },
  table: {
    typed: 'tabla',
    name: 'nombre',
    username: 'usuario',
    came: 'asistió',
    absent: 'ausente',
    excused: 'avisó',
    noAnswer: 'sin respuesta',
    waited: 'esperó',
  },
};
