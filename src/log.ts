/** The part of a winston logger that the product uses. */
export type Log = Record<'error' | 'warn' | 'info' | 'debug', (message: string) => void>;
