/** Ends a command with one helpful line, and undoes whatever it began. */
export class Refusal extends Error {}

export function refuse(line: string): never {
  throw new Refusal(line);
}
