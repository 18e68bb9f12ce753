/** The line that ends the last answer which a member gets in a day. */
import type { Language } from '../languages/index.js';

export const LAST_ANSWER: Record<Language, string> = {
  en: 'This is my last answer to you for up to a day. Your reactions and commands still count.',
  uk: 'Це моя остання відповідь вам: наступна буде щонайпізніше за добу. Ваші реакції та команди й далі діють.',
  ru: 'Это мой последний ответ вам: следующий будет самое позднее через сутки. Ваши реакции и команды по-прежнему действуют.',
  de: 'Das ist für bis zu einen Tag meine letzte Antwort an dich. Deine Reaktionen und Befehle zählen weiter.',
  es: 'Esta es mi última respuesta para ti durante un día como mucho. Tus reacciones y comandos siguen contando.',
  it: 'Questa è la mia ultima risposta per te, al massimo per un giorno. Le tue reazioni e i tuoi comandi valgono ancora.',
};
