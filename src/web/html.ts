/** Markup in which a value is text unless it is markup already. */
export interface Markup {
  readonly source: string;
}

type Part = Markup | string | number | false | null | undefined | Part[];

function written(part: Part): string {
  if (part === false || part === null || part === undefined) return '';
  if (Array.isArray(part)) return part.map(written).join('');
  if (typeof part === 'object') return part.source;
  return String(part).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export function html(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  const bare = strings.map((text) => text.replace(/\n\s*/g, '\n'));
  return { source: bare.map((text, index) => text + written(parts[index])).join('') };
}
