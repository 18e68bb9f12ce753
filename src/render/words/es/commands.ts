import type { CommandWords } from '../en/commands.js';
import { plural } from '../plural.js';

const count = plural('es');

export const commands: CommandWords = {
  help: {
    intro:
      'Reacciona a una publicación para apuntarte. Si hay varias listas abiertas, envía el comando como respuesta a una.',
    organizers: 'Para quienes organizan',
    commands: {
      help: 'estos comandos',
      list: 'listas abiertas y próximas fechas',
      me: 'tus puestos',
      guests: 'cuántos acompañantes traes',
      swap: 'proponer un cambio de puesto',
      stats: 'asistencia hasta ahora',
      calendar: 'las fechas como archivo de calendario',
      next: 'llamar a la siguiente persona',
      add: 'apuntar a alguien',
      remove: 'quitar una fila',
      move: 'mover la fila N a la M',
      absent: 'marcar una fila como ausente',
      shuffle: 'mezclar el orden',
      close: 'cerrar la inscripción',
      reopen: 'reabrir la inscripción',
      cancel: 'cancelar el evento',
      resume: 'deshacer una cancelación',
      open: 'publicar ya la próxima fecha',
      new: 'un evento único, en las líneas siguientes',
      poll: 'encuesta de fechas, una por línea',
      pick: 'publicar una fecha de la encuesta como evento',
      export: 'el historial en un archivo',
    },
  },
  reply: {
    unknown: 'Ese comando no existe. /q help los muestra todos.',
    didYouMean: (command) => `Ese comando no existe. ¿Querías decir ${command}?`,
    usage: (usage) => `Envíalo así: ${usage}`,
    organizersOnly: 'Solo pueden hacerlo quienes organizan.',
    adminsOnly: 'Solo pueden hacerlo quienes administran este grupo.',
    ownerOnly: 'Solo puede hacerlo la persona titular de esta cuenta.',
    hostOnly: 'Solo pueden hacerlo quienes organizan en el grupo que creó esta lista.',
    noList: 'Ahora no hay ninguna lista abierta.',
    noPoll: 'Ahora no hay ninguna encuesta abierta.',
    over: 'Esa lista ha terminado.',
    which: (lists) => `¿Cuál? Envía el comando como respuesta a su publicación: ${lists}`,
    isCancelled: 'Está cancelado. /q resume lo recupera.',
    notCancelled: 'No hay nada cancelado.',
    cancelledByConfig:
      'Esa fecha ya no está en la configuración. Vuelve a ponerla allí para recuperarla.',
    noRow: (row) => `No existe la fila ${row}.`,
    rowUnsure: 'La lista acaba de cambiar. Comprueba el número y envíalo de nuevo.',
    rowLeft: 'Esa persona ya no está en la lista.',
    notListed: (join) => `No estás en esa lista. Reacciona con ${join} para apuntarte.`,
    otherNotListed: (name) => `${name} no está en la lista.`,
    alreadyListed: (name) => `${name} ya está en la lista.`,
    noGuests: 'Este evento no admite acompañantes.',
    mostGuests: (guests) =>
      `Como máximo ${count(guests, { one: '# acompañante', other: '# acompañantes' })} por persona.`,
    closed: 'La inscripción está cerrada.',
    notClosed: 'La inscripción ya está abierta.',
    notQueue: 'Esta lista no tiene turnos.',
    noTurn: 'Nadie espera su turno.',
    beforeDraw: 'El orden aún no se ha sorteado.',
    cannotSwap: 'Solo pueden cambiar de puesto dos personas distintas que aún esperan su turno.',
    noEvent: (events) => `Indica uno de estos eventos: ${events}`,
    noDates: 'No quedan fechas.',
    alreadyOpen: 'La próxima fecha de ese evento ya está publicada.',
    noConfig:
      'Fija primero una configuración con la zona horaria: #queue y luego una línea como «timezone: Europe/Madrid».',
    inPast: 'Esa fecha ya ha pasado.',
    tooManyLists: (most) =>
      `Ya hay ${count(most, { one: '# lista abierta', other: '# listas abiertas' })}, que es el límite.`,
    pollDates: (most) =>
      `Escribe de 2 a ${most} fechas distintas, una por línea, debajo de /q poll NAME.`,
    fewEmoji:
      'Este grupo permite muy pocas reacciones para eso. Prueba /q poll NAME all o permite más.',
    noVotes: 'Aún no ha respondido nadie. /q pick N elige una fecha de todos modos.',
    openLists: 'Abiertas ahora',
    nextDates: 'Próximamente',
    place: (row) => `tienes el número ${row}`,
    waitingPlace: (row) => `estás en espera, número ${row}`,
    inDraw: 'estás en el sorteo',
    nowhere: 'No estás en ninguna lista abierta.',
    noHistory: 'Aún no hay inscripciones.',
    statsHead: 'Inscripciones · asistencias · ausencias · puesto medio',
    calendar: 'Abre este archivo para añadir las fechas a tu calendario.',
    export: 'El historial de las listas de este grupo.',
    noFiles:
      'No puedo enviar archivos aquí. Quien administra el grupo puede activarlo en los permisos.',
  },
};
