declare module 'input' {
  const input: Record<'text' | 'password', (label: string) => Promise<string>>;
  export = input;
}
