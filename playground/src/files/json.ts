import { attempt } from 'es-toolkit';
import JSON5 from 'json5';

const LONG_INTEGER = /(?<=[:,[]\s?)-?\d{16,}(?=\s*[,\]}])/g;

const parses = (text: string): boolean => !attempt(() => JSON.parse(text))[0];

function readLines(lines: string[]): unknown[] {
  return lines.flatMap((line, index) => {
    try {
      return line.trim() === '' ? [] : [JSON.parse(line)];
    } catch (error) {
      throw new Error(`Line ${index + 1} is not JSON, as the lines before it are.`, { cause: error });
    }
  });
}

/** JSON, also with comments and trailing commas, or with one value on each line. */
export function readJson(text: string, notes: string[]): unknown {
  const long = text.match(LONG_INTEGER)?.find((digits) => !Number.isSafeInteger(Number(digits)));
  if (long) notes.push(`${long} is too long for a number, and may lose its last digits. Put it in quotes.`);
  const [isLoose, value] = attempt(() => JSON.parse(text));
  if (!isLoose) return value;
  try {
    return JSON5.parse(text);
  } catch (error) {
    if (parses(text.trimStart().split('\n', 1)[0])) return readLines(text.split('\n'));
    const reason = (error as Error).message.replace(/^JSON5: (.*) at (\d+):(\d+)$/, '$1 at line $2, column $3');
    throw new Error(`It is not JSON: ${reason}.`, { cause: error });
  }
}
