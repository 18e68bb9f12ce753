import type { CommandWords } from '../en/commands.js';
import { plural } from '../plural.js';

const count = plural('es');

export const commands: CommandWords = {
  help: {
    intro: 'Reacciona a una publicación para apuntarte.',
    lists:
      'Para elegir una lista, responde a su publicación o pon su nombre o su fecha tras el comando.',
    people:
      'Para una persona vale un nombre, un número de fila, una mención o «yo». Separa varias con comas.',
    all: 'todos los comandos',
    organizers: 'Para quienes organizan',
    commands: {
      help: 'los comandos útiles ahora, o todos',
      list: 'listas abiertas y próximas fechas',
      me: 'tus puestos',
      join: 'apuntarte a la lista',
      leave: 'quitarte de la lista',
      guests: 'cuántos acompañantes traes, o sus nombres',
      if: 'ir solo si hay N personas',
      note: 'poner unas palabras en tu fila',
      name: 'tu nombre en las listas',
      at: 'reservar esa hora o cambiarse a ella',
      swap: 'proponer un cambio de puesto',
      with: 'proponer compartir fila y turno',
      alone: 'dejar de compartir fila',
      history: 'qué te pasó en una lista, y cuándo',
      stats: 'asistencia hasta ahora',
      calendar: 'las fechas como archivo de calendario',
      next: 'llamar a la siguiente persona',
      back: 'deshacer el último /q next',
      add: 'apuntar a alguien',
      remove: 'quitar a alguien de la lista',
      move: 'mover a la persona o fila N a la fila M',
      absent: 'marcar a alguien como ausente',
      shuffle: 'mezclar el orden',
      teams: 'repartir en equipos a quienes tienen plaza',
      tell: 'enviar un aviso a la gente de la lista',
      close: 'cerrar la inscripción',
      reopen: 'reabrir la inscripción',
      change: 'cambiar solo esta fecha, como en «when: jue 20:00»',
      cancel: 'cancelar el evento',
      resume: 'deshacer una cancelación',
      open: 'publicar ya la próxima fecha',
      new: 'un evento único, en las líneas siguientes',
      poll: 'encuesta de fechas, una por línea',
      pick: 'publicar una fecha de la encuesta como evento',
      paid: 'decir que has pagado; los organizadores pueden nombrar a alguien',
      unpaid: 'anular el último pago',
      repaid: 'decir que se devolvió lo pagado de más',
      owed: 'quién debe qué; los organizadores pueden recordarlo',
      export: 'el historial en un archivo',
    },
  },
  reply: {
    unknown: 'Ese comando no existe. /q help all los muestra todos.',
    didYouMean: (command) => `Ese comando no existe. ¿Querías decir ${command}?`,
    lastAnswer:
      'Esta es mi última respuesta para ti durante un día como mucho. Tus reacciones y comandos siguen contando.',
    usage: (usage) => `Envíalo así: ${usage}`,
    notUnderstood: (typed) => `No he entendido «${typed}», así que no he hecho nada.`,
    twoReadings:
      'Eso se puede leer de dos maneras. Envíalo como respuesta a la lista, con cada nombre entre "comillas".',
    organizersOnly: 'Solo pueden hacerlo quienes organizan.',
    adminsOnly: 'Solo pueden hacerlo quienes administran este grupo.',
    ownerOnly: 'Solo puede hacerlo la persona titular de esta cuenta.',
    hostOnly: 'Solo pueden hacerlo quienes organizan en el grupo que creó esta lista.',
    noList: 'Ahora no hay ninguna lista abierta.',
    nameADate: 'Para una fecha aún no publicada, pon el nombre del evento tras el comando.',
    noPoll: 'Ahora no hay ninguna encuesta abierta.',
    isPoll: 'Eso sirve para una lista, no para una encuesta. /q pick la convierte en lista.',
    over: 'Esa lista ha terminado.',
    which: (lists) =>
      `¿Cuál? Responde a su publicación o pon su nombre o su fecha tras el comando: ${lists}`,
    noSuchList: (typed) =>
      `Ninguna lista coincide con «${typed}». /q list las muestra. Si es parte de un nombre o un motivo, ponlo entero entre "comillas".`,
    notPosted: (date) =>
      `Aún no está publicado: ${date}. Quienes organizan pueden publicarlo con /q open.`,
    nearMiss: (typed, event) =>
      `No he hecho nada: ¿«${typed}» se refiere a ${event}? Si es así, pon ese nombre justo tras el comando. Si no, envíalo como respuesta a la lista.`,
    otherList: (typed, list) =>
      `Has indicado «${typed}», pero respondes a ${list}. Haz solo una de las dos cosas, o pon el nombre o el motivo entre "comillas".`,
    isCancelled: 'Está cancelado. /q resume lo recupera.',
    notCancelled: 'No hay nada cancelado.',
    cancelledByConfig:
      'Esa fecha ya no está en la configuración. Vuelve a ponerla allí para recuperarla.',
    noRow: (row) => `No existe la fila ${row}.`,
    rowUnsure: 'La lista acaba de cambiar. Comprueba el número y envíalo de nuevo.',
    rowLeft: 'Esa persona ya no está en la lista.',
    whichPerson: (typed, people) =>
      `«${typed}» puede ser más de una persona: ${people}. Envíalo de nuevo con # y el número, o con una mención.`,
    notListed: (join) => `No estás en esa lista. Reacciona con ${join} para apuntarte.`,
    otherNotListed: (name) => `${name} no está en la lista.`,
    commas: 'Separa a varias personas con comas.',
    alreadyListed: (name) => `${name} ya está en la lista. Si es otra persona, añade el apellido.`,
    noGuests: 'Este evento no admite acompañantes.',
    mostGuests: (guests) =>
      `Como máximo ${count(guests, { one: '# acompañante', other: '# acompañantes' })} por persona.`,
    closed: 'La inscripción está cerrada.',
    notClosed: 'La inscripción ya está abierta.',
    notQueue: 'Esta lista no tiene turnos.',
    noTurn: 'Nadie espera su turno.',
    noNext: 'No hay ningún /q next que deshacer.',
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
    pollDates: (most, spread) =>
      `Escribe de 2 a ${most} fechas distintas, una por línea, debajo de /q poll NAME. Con /q poll NAME all caben hasta ${spread}.`,
    pollText: 'Si esa línea no es una fecha, pon «description:» delante.',
    fewEmoji:
      'Este grupo permite muy pocas reacciones para eso. Prueba /q poll NAME all o permite más.',
    noVotes: 'Aún no ha respondido nadie. /q pick N elige una fecha de todos modos.',
    openLists: 'Abiertas ahora',
    nextDates: 'Próximamente',
    place: (row) => `tienes el número ${row}`,
    waitingPlace: (row) => `estás en espera, número ${row}`,
    inDraw: 'estás en el sorteo',
    markedAbsent: 'constas como ausente',
    nowhere: 'No estás en ninguna lista abierta.',
    noHistory: 'Aún no hay inscripciones.',
    notOnIt: 'No estás en esa lista.',
    notInName: (name, word) =>
      `No he hecho nada, porque «${word}» no parece parte de un nombre. Si «${name}» es un solo nombre, ponlo entre "comillas".`,
    oneOrSeveral: (typed) =>
      `¿«${typed}» es una persona o varias? Separa varias con comas, o pon un solo nombre entre "comillas".`,
    alreadyPosted: (list) => `Eso ya está publicado: ${list}.`,
    statsHead: 'Asistencia hasta ahora',
    came: (times, of) => `vino ${times} de ${of}`,
    missed: 'ausencias',
    averagePlace: 'puesto medio',
    calendar: 'Abre este archivo para añadir las fechas a tu calendario.',
    export: 'El historial de las listas de este grupo.',
    noFiles:
      'No puedo enviar archivos aquí. Quien administra el grupo puede activarlo en los permisos.',
  },
  record: {
    saved: (fixes) => `Anotado: ${fixes}. La publicación ya no se puede editar.`,
    calledOff: (date) => `${date} no se celebró`,
    tookPlace: (date) => `${date} sí se celebró`,
    present: (name) => `${name} asistió`,
    absent: (name) => `${name} faltó`,
    removed: (name) => `${name} ya no está en la lista`,
    tooLate: (days) => `Esa lista ha terminado. Solo se podía corregir durante ${days} días.`,
  },
};
