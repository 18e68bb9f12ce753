/** Values to hide from logs and errors, in case some message quotes one by mistake. */
const secrets = new Set<string>();

/** Hiding a shorter one would garble ordinary words. */
const SHORTEST = 4;

export function keepSecret(...values: (string | undefined)[]): void {
  for (const value of values) if (value && value.length >= SHORTEST) secrets.add(value);
}

export function redact(text: string): string {
  // Longest first, since one secret can hold another.
  return [...secrets]
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text);
}
