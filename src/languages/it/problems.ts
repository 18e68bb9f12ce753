import type { ProblemWords } from '../en/problems.js';

export const problems: ProblemWords = {
  'did-you-mean': 'Intendevi «{suggestion}»?',
  'one-or-two':
    '«{value}» può essere un evento con la sua fine, oppure due. Per uno scrivi «fino a» al posto del trattino; per due, una virgola.',
  holidays:
    'queuebot non conosce festivi e vacanze, quindi non può seguire «{value}». Elenca le loro date in «skip».',
  'no-end':
    '«closes» conta dalla fine, ma «{name}» non ha una sola durata. Indicane una, come «18:00-20:00», o conta dall’inizio.',
  'guests-no-place':
    'Un ospite non avrà mai posto a «{name}», perché se ne può prenotare uno solo. Consentine di più o togli «guests».',
  'too-large': 'La configurazione supera il limite di {limit} KiB. Accorciala.',
  'file-encoding':
    'Il file non è in UTF-8, forse è in una vecchia codifica di Windows, e i nomi risulterebbero alterati. Salvalo con la codifica UTF-8.',
  'file-format': 'Questo file è {format}. Salvalo come testo semplice (.txt o .json) in UTF-8.',
  'file-binary':
    'Il file contiene dati binari o un carattere di controllo, oppure è in UTF-16 senza BOM. Salva la configurazione come testo semplice (.txt o .json) in UTF-8.',
  'too-deep': 'Le parentesi superano il limite di {limit} livelli. Togli quelle in più.',
  'too-many-events': 'Ci sono più di {limit} eventi, che è il limite. Togline alcuni.',
  'too-many-dates': 'Un evento può avere fino a {limit} date e orari in «when». Dividilo in due.',
  'too-many-members': '«members» accetta fino a {limit} persone. Togline qualcuna.',
  'too-many-reminders': '«remind» accetta fino a {limit} promemoria. Togline alcuni.',
  'too-long': '{key}: «{value}» supera il limite di {limit} caratteri. Accorcialo.',
  'no-events':
    'Non c’è nessun evento. Aggiungi una riga come «event: Calcio» e, sotto, «when: ogni domenica 18:00».',
  'json-missing': 'Nel JSON manca un {expected} in «{value}». Aggiungilo.',
  'json-syntax':
    'Il JSON non è leggibile in «{value}». Controlla lì virgolette, virgole e parentesi.',
  'unknown-key': 'La chiave «{value}» non esiste. Correggila o togli la riga.',
  'ignored-key': 'La chiave «{value}» è sconosciuta e non ha effetto. Correggila o toglila.',
  'repeated-key':
    '«{key}» compare più di una volta. Tieni un valore o inizia prima un altro evento.',
  'empty-value': '«{key}» non ha un valore. Indicane uno o togli la chiave.',
  'missing-name':
    'Questo evento non ha un nome. Aggiungi «event: Calcio» (in JSON: "name": "Calcio").',
  'missing-key': 'A «{name}» manca «{key}». Aggiungi, per esempio, {example}',
  conflict: '«{key}» non può stare insieme a «{other}». Togli uno dei due.',
  'bad-value': '{key}: «{value}» non è leggibile. Scrivilo così: {example}',
  'bad-choice': '{key}: «{value}» è sconosciuto. Usa uno tra: {choices}.',
  'bad-number': '{key}: «{value}» deve essere un numero intero da {min} a {max}.',
  'bad-amount':
    '«{value}» non è un importo con una valuta. Scrivi «{key}: 90 EUR» per dividerlo, oppure «{key}: 4,50 EUR a testa».',
  'price-doubt':
    '«{key}: {value}» è la quota di ogni persona? Se sì, aggiungi «a testa»; per dividerlo, «in totale».',
  'bad-timezone': '«{value}» non è un fuso orario. Scrivi un nome come Europe/Rome, oppure UTC+2.',
  'bad-duration':
    '{key}: «{value}» non è una durata. Usa minuti, ore, giorni o settimane, come «10 min» o «2 giorni».',
  'duration-range': '{key}: «{value}» deve essere tra {min} e {max}.',
  'bad-date':
    '«{value}» non è leggibile come data. Scrivi 2027-03-01 o 1 marzo 2027; un intervallo in «skip» è 2026-12-24..2027-01-06.',
  'no-such-date':
    'La data in «{value}» non esiste. Controlla giorno e mese: il giorno va per primo, a meno che non inizi con l’anno.',
  'ambiguous-date':
    '«{value}» è ambigua: entrambi i numeri potrebbero essere il mese. Scrivila con i punti, prima il giorno: {dayFirst} o {monthFirst}.',
  'wrong-weekday':
    'In «{value}» la data cade in un altro giorno della settimana. Correggi uno dei due.',
  'missing-year': 'In «{value}» manca l’anno. Aggiungilo, come in 1 marzo 2027.',
  'bad-time': '«{value}» non è un orario. Scrivine uno da 0:00 a 24:00.',
  'missing-time': 'In «{value}» manca l’orario. Aggiungine uno, come 18:00.',
  'bad-when':
    '«{value}» non è leggibile come calendario. Scrivi «ogni martedì e giovedì 12:30», «ogni ultimo venerdì 19:00» o «2027-03-01 18:00».',
  'needs-from':
    '«{value}» richiede una data da cui contare. Aggiungi una riga come «from: 2027-03-01».',
  backwards: '«{value}» finisce prima di cominciare. Controlla le date e gli anni.',
  'minimum-over-capacity':
    '«minimum» è {minimum}, ma «capacity» è solo {capacity}. Cambia uno dei due.',
  'decide-needs-minimum':
    '«decide» richiede un numero minimo di persone. Aggiungi a «{name}» una riga come «minimum: 10», oppure scrivi «decide: none».',
  'desks-need-queue':
    '«desks» non ha effetto su «{name}», perché solo una coda ha i turni. Togli la riga, oppure scrivi «kind: queue».',
  'idle-without':
    '«{key}» da solo non ha effetto su «{name}». Aggiungi una riga come «{example}», oppure toglilo.',
  'needs-slots': '«{key}» qui non ha effetto. Togli la riga o scrivi «kind: slots».',
  'slots-hours':
    'Le fasce di «{name}» hanno bisogno di una fine, al massimo un giorno dopo l’inizio. Scrivi così: when: ogni martedì 14:00-16:00',
  'slot-length':
    'La fascia di «{name}» deve durare minuti interi e non più dell’evento. Scrivi così: slot: 15 min',
  'break-outside':
    'La pausa {value} è fuori dall’orario dell’evento e non ha effetto. Correggila o toglila.',
  'too-many-roles':
    'Una lista può avere al massimo {limit} ruoli. Togline alcuni o crea due eventi.',
  'role-twice': 'Due ruoli si chiamano «{name}». Cambia il nome di uno.',
  'role-no-emoji':
    'Non resta nessuna reazione per il ruolo «{name}». Consentine altre nelle impostazioni del gruppo.',
  'role-emoji-taken':
    '{value} indica sia «{other}» sia «{name}». Dai al ruolo un’altra emoji, o nessuna perché ne venga scelta una.',
  'role-emoji-off':
    '{value} ({name}) non è una reazione utilizzabile in questo gruppo. Toglila perché ne venga scelta una, o scrivine un’altra, come {allowed}',
  'role-number-doubt':
    'Il numero in «{value}» indica i posti? Allora scrivi «{other}». Se fa parte del nome, aggiungi «, no limit».',
  'roles-no-turns':
    'Una lista con ruoli è una lista di presenze e non ha turni. Togli «kind: queue» o i ruoli.',
  'before-opens':
    'In «{name}», «{key}» non cade dopo il post stesso. Allunga «opens» o accorcia «{key}».',
  'skip-replaced':
    '«{name}» deve saltare anche le date in alto? Se sì, ripetile qui; se no, metti «skip: none» prima delle sue.',
  'not-a-reaction':
    '{value} non è una reazione di Telegram. Per «{meaning}» scegline un’altra, come {allowed}',
  'reaction-off':
    '{value} ({meaning}) è disattivata in questo gruppo. Consentila nelle impostazioni del gruppo o scrivi «reactions: {meaning}» con un’altra emoji, come {allowed}',
  'reactions-off':
    'Le reazioni sono disattivate in questo gruppo e nessuno potrebbe iscriversi. Consentile nelle impostazioni del gruppo.',
  'reaction-shared':
    '{value} vale sia per «{meaning}» sia per «{other}». Dai a uno dei due un’altra emoji in «reactions».',
  'reactions-limit':
    'Una lista usa {count} emoji, ma il limite di questo gruppo per messaggio è {limit}. Alzalo nelle impostazioni del gruppo.',
  'formula-syntax':
    'La formula «{value}» non è leggibile. Controlla le parentesi e scrivi ogni operatore, come in 2 + 3 * (n % 2).',
  'formula-name': '«{word}» nella formula «{value}» è sconosciuto. Usa solo: {choices}.',
  'formula-logic':
    'Nella formula «{value}», & | ~ valgono solo per confronti tra parentesi, come in (t > 1) & (t < 4).',
  'formula-value':
    'La formula «{value}» non ha un valore finito per la prima data (t = {t}). Cerca una divisione per zero, o un log o sqrt non valido.',
  'series-ended':
    'La serie «{name}» finisce a t = {t}, dove «{value}» non ha un valore finito. Cambia la formula se deve continuare.',
  'step-range':
    'La serie «{name}» finisce a t = {t}, dove il passo «{value}» è sotto 1 minuto o sopra 2 anni. Cambia «periodicity» se deve continuare.',
  'offset-range':
    'A t = {t}, l’anticipo «{value}» di «{name}» è sotto 0 o sopra 2 anni, quindi il post esce all’inizio. Cambia «offset» per pubblicare prima.',
  'too-many-steps':
    '«{name}» richiede più di {limit} passi di formula per arrivare a oggi, che è il limite. Avvicina «initial_date» e aumenta «times_occurred» di conseguenza.',
  'too-much-work':
    'A «{name}», le formule di questa configurazione superano il limite di calcolo: {limit} passi per serie, meno se sono molte o lunghe. Avvicina «initial_date» o accorciale.',
  'too-many-skips':
    'A «{name}», la configurazione supera il limite di calcolo: troppe date sia in «when» sia in «skip». Togline alcune.',
  'no-future': '«{name}» non ha date future. Controlla le date o togli l’evento.',
  'not-once':
    '«{value}» qui non va bene: indica una data e un orario, come «sabato 18:00». Un evento che si ripete va nella configurazione fissata.',
  'past-date': '«{value}» è già passato. Indica una data e un orario futuri.',
  'one-event': 'Qui c’è posto per un solo evento. Invia il prossimo in un altro messaggio.',
  'no-tag':
    'Manca la riga #queue, quindi un gruppo non prenderebbe questo messaggio come configurazione. Aggiungi #queue come prima riga.',
  'ignored-line':
    '«{value}» non ha una chiave, quindi non fa nulla. Inizia la riga con una chiave, come «description:», o con # per farne un commento.',
  'when-above': 'Ogni «when» è dell’evento sopra o di quello sotto? Metti prima ogni «event».',
  'ambiguous-timezone':
    '«{value}» può indicare più fusi orari. Scrivi la tua città o uno come: {choices}.',
  'fill-in': '«{key}» è ancora da completare. Scrivi il valore al posto di «…».',
  'unclear-line':
    'Che cosa deve fare «{value}»? Non ha una chiave nota. Inizia con una chiave, o con «descrizione:» per mostrarla soltanto.',
  'no-timezone':
    'In quale fuso orario sono gli orari? Aggiungi in alto la tua città, come in «timezone: Roma».',
  'in-utc':
    'Manca il fuso orario, quindi gli orari sono in UTC. Aggiungi in alto la tua città, come in «timezone: Roma».',
  'zone-doubt': '«{value}» è il fuso orario {read} o {other}? Scrivi quello che intendi.',
  'time-range': '«{value}» richiede un inizio e una fine diversa, come «18:00-20:00».',
  'value-doubt': '«{value}» è {read} o {other}? Scrivi quello che intendi.',
  'time-or-date':
    '«{value}» è un orario o una data? Per l’orario scrivi {read}; per la data aggiungi un orario, come in {value}. 18:00',
  'midnight-doubt':
    '«{value}» è la notte in cui quel giorno inizia o quella in cui finisce? Scrivi 00:00 per la prima, oppure 24:00.',
  'nth-doubt':
    '«{value}» è una volta al mese o ogni {nth} settimane? Aggiungi «del mese», oppure scrivi «ogni {nth} settimane» con una data in «from».',
  'parity-doubt':
    '«{value}» conta le settimane del calendario o quelle del corso? Scrivi «settimane del calendario», oppure «ogni 2 settimane» con la prima data in «from».',
  'relative-date':
    '«{value}» è {read}, una volta sola? Un messaggio fissato si legge anche in altri giorni: scrivi quella data, o un giorno che si ripete, come «ogni venerdì».',
  'reminders-doubt':
    '«{value}» sono due promemoria o uno? Per due, metti una virgola; per uno, togli la «e».',
  'minutes-doubt':
    '{value} sono i minuti di un turno o i posti? Scrivi «slot: {value} min» oppure «capacity: {value}».',
  'after-start':
    'Per «{name}», l’orario in «{key}» viene dopo l’inizio. È il giorno prima? Allora mettici davanti «1 giorno prima».',
  'lasts-twice':
    '«{name}» finisce come dice il suo «when», quindi questo «lasts» non fa nulla. Toglilo, o togli la fine da «when».',
  'bounds-differ':
    'La prima o l’ultima data in «{value}» varrebbe per tutto l’evento, le cui altre righe sono diverse. Indicala una volta, in «from» o «until», o crea due eventi.',
};
