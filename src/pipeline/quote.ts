const LONGEST = 100;

/** Code as an error message shows it. */
export function abridge(code: string): string {
  const characters = [...code.replace(/\s*[\n\r]\s*/g, ' ')];
  return characters.length > LONGEST ? `${characters.slice(0, LONGEST - 1).join('')}…` : characters.join('');
}
