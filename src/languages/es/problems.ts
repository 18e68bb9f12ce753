import type { ProblemWords } from '../en/problems.js';

export const problems: ProblemWords = {
  'did-you-mean': '¿Querías decir «{suggestion}»?',
  'one-or-two':
    '«{value}» puede ser un evento con su final, o dos. Para uno, escribe «hasta» en lugar del guion; para dos, una coma.',
  holidays:
    'queuebot no conoce festivos ni vacaciones, así que no puede seguir «{value}». Pon sus fechas en «skip».',
  'no-end':
    '«closes» cuenta desde el final, pero «{name}» no tiene una sola duración. Dale una, como «18:00-20:00», o cuenta desde el inicio.',
  'guests-no-place':
    'Un invitado nunca tendrá plaza en «{name}», porque solo se puede reservar una. Permite más o quita «guests».',
  'too-large': 'La configuración supera el límite de {limit} KiB. Acórtala.',
  'file-encoding':
    'El archivo no está en UTF-8, quizá en una página de códigos antigua de Windows, y los nombres saldrían mal. Guárdalo con la codificación UTF-8.',
  'file-format':
    'Este archivo es {format}. Guárdalo como texto sin formato (.txt o .json) en UTF-8.',
  'file-binary':
    'El archivo contiene datos binarios o un carácter de control, o está en UTF-16 sin BOM. Guarda la configuración como texto sin formato (.txt o .json) en UTF-8.',
  'too-deep': 'Los corchetes superan el límite de {limit} niveles. Quita los que sobran.',
  'too-many-events': 'Hay más de {limit} eventos, que es el límite. Quita algunos.',
  'too-many-dates': 'Un evento admite hasta {limit} fechas y horas en «when». Divídelo en dos.',
  'too-many-members': '«members» admite hasta {limit} personas. Quita algunas.',
  'too-many-reminders': '«remind» admite hasta {limit} avisos. Quita algunos.',
  'too-long': '{key}: «{value}» supera el límite de {limit} caracteres. Acórtalo.',
  'no-events':
    'No hay ningún evento. Añade una línea como «event: Fútbol» y, debajo, «when: cada domingo 18:00».',
  'json-missing': 'Al JSON le falta un {expected} en «{value}». Añádelo.',
  'json-syntax':
    'El JSON no se puede leer en «{value}». Revisa ahí las comillas, las comas y los corchetes.',
  'unknown-key': 'No existe la clave «{value}». Corrígela o quita la línea.',
  'ignored-key': 'La clave «{value}» es desconocida y no tiene efecto. Corrígela o quítala.',
  'repeated-key': '«{key}» aparece más de una vez. Deja un valor o empieza antes otro evento.',
  'empty-value': '«{key}» no tiene valor. Ponle uno o quita la clave.',
  'missing-name': 'Este evento no tiene nombre. Añade «event: Fútbol» (en JSON: "name": "Fútbol").',
  'missing-key': 'A «{name}» le falta «{key}». Añade, por ejemplo, {example}',
  conflict: '«{key}» no puede ir junto con «{other}». Quita uno de los dos.',
  'bad-value': '{key}: no se puede leer «{value}». Escríbelo así: {example}',
  'bad-choice': '{key}: «{value}» es desconocido. Usa uno de estos: {choices}.',
  'bad-number': '{key}: «{value}» debe ser un número entero de {min} a {max}.',
  'bad-amount':
    '«{value}» no es un importe con moneda. Escribe «{key}: 90 EUR» para repartirlo, o «{key}: 4,50 EUR por persona».',
  'price-doubt':
    '¿«{key}: {value}» es lo que paga cada persona? Si es así, añade «por persona»; para repartirlo, «en total».',
  'bad-timezone':
    '«{value}» no es una zona horaria. Escribe un nombre como Europe/Madrid, o UTC+2.',
  'bad-duration':
    '{key}: «{value}» no es una duración. Usa minutos, horas, días o semanas, como «10 min» o «2 días».',
  'duration-range': '{key}: «{value}» debe estar entre {min} y {max}.',
  'bad-date':
    '«{value}» no se puede leer como fecha. Escribe 2027-03-01 o 1 de marzo de 2027; un intervalo en «skip» es 2026-12-24..2027-01-06.',
  'no-such-date':
    'La fecha de «{value}» no existe. Revisa el día y el mes: el día va primero, salvo que empiece por el año.',
  'ambiguous-date':
    '«{value}» es ambigua: cualquiera de los dos números podría ser el mes. Escríbela con puntos y el día primero: {dayFirst} o {monthFirst}.',
  'wrong-weekday': 'En «{value}», la fecha cae en otro día de la semana. Corrige uno de los dos.',
  'missing-year': 'A «{value}» le falta el año. Añádelo, como en 1 de marzo de 2027.',
  'bad-time': '«{value}» no es una hora del día. Escribe una de 0:00 a 24:00.',
  'missing-time': 'A «{value}» le falta la hora. Añade una, como 18:00.',
  'bad-when':
    '«{value}» no se puede leer como horario. Escribe «cada martes y jueves 12:30», «cada último viernes 19:00» o «2027-03-01 18:00».',
  'needs-from':
    '«{value}» necesita una fecha desde la que contar. Añade una línea como «from: 2027-03-01».',
  backwards: '«{value}» termina antes de empezar. Revisa las fechas y sus años.',
  'minimum-over-capacity':
    '«minimum» es {minimum}, pero «capacity» es solo {capacity}. Cambia uno de los dos.',
  'decide-needs-minimum':
    '«decide» necesita un mínimo de personas. Añade a «{name}» una línea como «minimum: 10», o escribe «decide: none».',
  'desks-need-queue':
    '«desks» no hace nada en «{name}», porque solo una cola tiene turnos. Quita la línea o escribe «kind: queue».',
  'idle-without':
    '«{key}» no hace nada por sí solo en «{name}». Añade una línea como «{example}» o quítalo.',
  'needs-slots': '«{key}» no hace nada aquí. Quita la línea o escribe «kind: slots».',
  'slots-hours':
    'Las franjas de «{name}» necesitan un final, como mucho un día después del inicio. Escríbelo así: when: cada martes 14:00-16:00',
  'slot-length':
    'La franja de «{name}» debe durar minutos enteros y no más que el evento. Escríbelo así: slot: 15 min',
  'break-outside':
    'El descanso {value} queda fuera del horario del evento y no hace nada. Corrígelo o quítalo.',
  'too-many-roles':
    'Una lista puede tener como máximo {limit} roles. Quita algunos o crea dos eventos.',
  'role-twice': 'Hay dos roles llamados «{name}». Cambia el nombre de uno.',
  'role-no-emoji':
    'No queda ninguna reacción para el rol «{name}». Permite más en los ajustes del grupo.',
  'role-emoji-taken':
    '{value} significa a la vez «{other}» y «{name}». Pon otro emoji al rol, o ninguno para que se elija uno.',
  'role-emoji-off':
    '{value} ({name}) no es una reacción que este grupo pueda usar. Quítalo para que se elija una, o escribe otra, como {allowed}',
  'role-number-doubt':
    '¿El número de «{value}» son sus plazas? Entonces escribe «{other}». Si es parte del nombre, añade «, no limit».',
  'roles-no-turns':
    'Una lista con roles es de asistencia y no tiene turnos. Quita «kind: queue» o los roles.',
  'before-opens':
    'En «{name}», «{key}» no cae después de la propia publicación. Alarga «opens» o acorta «{key}».',
  'skip-replaced':
    '¿Debe «{name}» saltar también las fechas de arriba? Si es así, repítelas aquí; si no, pon «skip: none» antes de las suyas.',
  'not-a-reaction':
    '{value} no es una reacción de Telegram. Para «{meaning}» elige otra, como {allowed}',
  'reaction-off':
    '{value} ({meaning}) está desactivado en este grupo. Permítelo en los ajustes del grupo o escribe «reactions: {meaning}» con otro emoji, como {allowed}',
  'reactions-off':
    'Las reacciones están desactivadas en este grupo y nadie podría apuntarse. Permítelas en los ajustes del grupo.',
  'reaction-shared':
    '{value} sirve para «{meaning}» y para «{other}». Da a uno de los dos otro emoji en «reactions».',
  'reactions-limit':
    'Una lista usa {count} emojis, pero el límite de este grupo por mensaje es {limit}. Súbelo en los ajustes del grupo.',
  'formula-syntax':
    'La fórmula «{value}» no se puede leer. Revisa los paréntesis y escribe cada operador, como en 2 + 3 * (n % 2).',
  'formula-name': '«{word}» es desconocido en la fórmula «{value}». Usa solo: {choices}.',
  'formula-logic':
    'En la fórmula «{value}», & | ~ solo valen con comparaciones entre paréntesis, como en (t > 1) & (t < 4).',
  'formula-value':
    'La fórmula «{value}» no tiene un valor finito para la primera fecha (t = {t}). Busca una división por cero, o un log o sqrt no válido.',
  'series-ended':
    'La serie «{name}» termina en t = {t}, donde «{value}» no tiene un valor finito. Cambia la fórmula si debe continuar.',
  'step-range':
    'La serie «{name}» termina en t = {t}, donde el paso «{value}» es menor de 1 minuto o mayor de 2 años. Cambia «periodicity» si debe continuar.',
  'offset-range':
    'En t = {t}, la antelación «{value}» de «{name}» es menor de 0 o mayor de 2 años, así que se publica al empezar. Cambia «offset» para publicar antes.',
  'too-many-steps':
    '«{name}» necesita más de {limit} pasos de fórmula para llegar a hoy, que es el límite. Acerca «initial_date» y sube «times_occurred» en consecuencia.',
  'too-much-work':
    'En «{name}», las fórmulas de esta configuración superan el límite de cálculo: {limit} pasos por serie, y menos si son muchas o largas. Acerca «initial_date» o acórtalas.',
  'too-many-skips':
    'En «{name}», la configuración supera el límite de cálculo: hay demasiadas fechas en «when» y en «skip». Quita algunas.',
  'no-future': '«{name}» no tiene ninguna fecha futura. Revisa sus fechas o quita el evento.',
  'not-once':
    '«{value}» no vale aquí: indica una fecha y hora, como «sábado 18:00». Un evento que se repite va en la configuración fijada.',
  'past-date': '«{value}» ya pasó. Indica una fecha y hora futuras.',
  'one-event': 'Aquí solo cabe un evento. Envía el siguiente en otro mensaje.',
  'no-tag':
    'Falta la línea #queue, así que un grupo no tomaría este mensaje como su configuración. Añade #queue como primera línea.',
  'ignored-line':
    '«{value}» no tiene clave, así que no hace nada. Empieza la línea con una, como «description:», o con # para que sea un comentario.',
  'when-above': '¿Cada «when» es del evento de encima o del de debajo? Pon cada «event» primero.',
  'ambiguous-timezone':
    '«{value}» puede ser varias zonas horarias. Escribe tu ciudad o una como: {choices}.',
  'fill-in': 'Falta rellenar «{key}». Escribe su valor en lugar de «…».',
  'unclear-line':
    '¿Qué debe hacer «{value}»? No tiene ninguna clave conocida. Empieza con una, o con «descripción:» para solo mostrarla.',
  'no-timezone':
    '¿En qué zona horaria están las horas? Añade arriba tu ciudad, como en «timezone: Madrid».',
  'in-utc':
    'No hay zona horaria, así que las horas están en UTC. Añade arriba tu ciudad, como en «timezone: Madrid».',
  'zone-doubt': '¿«{value}» es la zona horaria {read} o {other}? Escribe la que quieras.',
  'time-range': '«{value}» necesita un inicio y un final distinto, como «18:00-20:00».',
  'value-doubt': '¿«{value}» es {read} o {other}? Escribe lo que quieras decir.',
  'time-or-date':
    '¿«{value}» es una hora o una fecha? Para la hora, escribe {read}; para la fecha, añade una hora, como en {value}. 18:00',
  'midnight-doubt':
    '¿«{value}» es la noche en que empieza ese día o en la que termina? Escribe 00:00 para la primera, o 24:00.',
  'nth-doubt':
    '¿«{value}» es una vez al mes o cada {nth} semanas? Añade «del mes», o escribe «cada {nth} semanas» con una fecha en «from».',
  'parity-doubt':
    '¿«{value}» cuenta las semanas del calendario o las del curso? Escribe «semanas del calendario», o «cada 2 semanas» con la primera fecha en «from».',
  'relative-date':
    '¿«{value}» es {read}, una sola vez? Un mensaje fijado se lee también otros días: escribe esa fecha, o un día que se repita, como «cada viernes».',
  'reminders-doubt':
    '¿«{value}» son dos recordatorios o uno? Para dos, pon una coma entre ellos; para uno, quita la «y».',
  'minutes-doubt':
    '¿{value} son los minutos de un turno o las plazas? Escribe «slot: {value} min» o «capacity: {value}».',
  'after-start':
    'En «{name}», la hora de «{key}» cae después del inicio. ¿Es el día anterior? Entonces pon «1 día antes» delante.',
  'lasts-twice':
    '«{name}» termina como dice su «when», así que este «lasts» no hace nada. Quítalo, o quita el final de «when».',
  'bounds-differ':
    'La primera o última fecha de «{value}» valdría para todo el evento, cuyas otras líneas difieren. Ponla una vez, en «from» o «until», o crea dos eventos.',
};
