import type { Texts } from './texts.js';

export const it: Texts = {
  'did-you-mean': 'Intendevi «{suggestion}»?',
  'too-large': 'La configurazione supera il limite di {limit} KiB. Accorciala.',
  'file-encoding':
    'Il file non è in UTF-8, forse è in una vecchia codifica di Windows, e i nomi risulterebbero alterati. Salvalo con la codifica UTF-8.',
  'file-format': 'Questo file è {format}. Salvalo come testo semplice (.txt o .json) in UTF-8.',
  'file-binary':
    'Il file contiene dati binari o un carattere di controllo. Salva la configurazione come testo semplice (.txt o .json) in UTF-8.',
  'too-deep': 'Le parentesi superano il limite di {limit} livelli. Togli quelle in più.',
  'too-many-events': 'Ci sono più di {limit} eventi, che è il limite. Togline alcuni.',
  'too-many-dates': 'Un evento può avere fino a {limit} date e orari in «when». Dividilo in due.',
  'too-many-reminders': '«remind» accetta fino a {limit} promemoria. Togline alcuni.',
  'too-long': '{key}: «{value}» supera il limite di {limit} caratteri. Accorcialo.',
  'no-events':
    'Non c’è nessun evento. Aggiungi una riga come «event: Calcio» e, sotto, «when: ogni domenica 18:00».',
  'not-a-line':
    '«{value}» non ha la forma «chiave: valore». Inizia con una chiave e i due punti, come «description:», oppure con # per farne un commento.',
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
  'bad-time': '«{value}» non è un orario. Scrivine uno da 0:00 a 23:59.',
  'missing-time': 'In «{value}» manca l’orario. Aggiungine uno, come 18:00.',
  'time-range':
    '«{value}» contiene un intervallo di orari. Indica solo l’inizio, e la durata in una riga come «lasts: 2 ore».',
  'bad-when':
    '«{value}» non è leggibile come calendario. Scrivi «ogni martedì e giovedì 12:30», «ogni ultimo venerdì 19:00» o «2027-03-01 18:00».',
  'needs-from':
    '«{value}» richiede una data da cui contare. Aggiungi una riga come «from: 2027-03-01».',
  backwards: '«{value}» finisce prima di cominciare. Controlla le date e gli anni.',
  'minimum-over-capacity':
    '«minimum» è {minimum}, ma «capacity» è solo {capacity}. Cambia uno dei due.',
  'before-opens':
    'In «{name}», «{key}» non cade dopo il post stesso. Allunga «opens» o accorcia «{key}».',
  'skip-replaced':
    'Lo «skip» di «{name}» sostituisce quello in alto. Ripeti qui quelle date se vanno saltate anche loro.',
  'not-a-reaction':
    '{value} non è una reazione di Telegram. Per «{role}» scegline un’altra, come {allowed}',
  'reaction-off':
    '{value} ({role}) è disattivata in questo gruppo. Consentila nelle impostazioni del gruppo o scrivi «reactions: {role}» con un’altra emoji, come {allowed}',
  'reactions-off':
    'Le reazioni sono disattivate in questo gruppo e nessuno potrebbe iscriversi. Consentile nelle impostazioni del gruppo.',
  'reaction-shared':
    '{value} vale sia per «{role}» sia per «{other}». Dai a uno dei due un’altra emoji in «reactions».',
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
};
