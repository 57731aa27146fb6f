import { isNumber, toNumber, type DecimalMark } from './numbers.js';

export interface Column {
  name: string;
  cells: string[];
  /** The line of each cell. */
  lines: number[];
}

type Value = string | number | boolean | null;

const MISSING = /^(?:|-|n\/?a|nan|null|none|#[a-z/0]+[!?]?)$/i;
const UNIT = /\s?\p{Sc}\s?|\s?%$|(?<=\d)\s[\p{L}°]{1,3}$/u;
const LOCAL_DATE = /^\d\d?[-/. ](?:\d\d?|\p{L}{3})[-/. ]\d{2,4}\b/u;

export const isPresent = (cell: string): boolean => !MISSING.test(cell);

/** The cells without a currency or unit that all of them have. */
function withoutUnit(cells: string[]): { bare: string[]; unit?: string } {
  const units = new Set(cells.filter(isPresent).map((cell) => UNIT.exec(cell)?.[0].trim()));
  const [unit] = units;
  return unit && units.size === 1 ? { bare: cells.map((cell) => cell.replace(UNIT, '')), unit } : { bare: cells };
}

/** The decimal marks with which every value is a number. */
function marksOf(cells: string[]): DecimalMark[] {
  const present = cells.filter(isPresent);
  if (present.length === 0) return [];
  return (['.', ','] as const).filter((mark) => present.every((cell) => toNumber(cell, mark) !== undefined));
}

/** Why a column that looks like numbers or dates is text. */
function textNote({ name, cells, lines }: Column): string | undefined {
  const present = cells.filter(isPresent);
  if (present.length > 0 && present.every((cell) => LOCAL_DATE.test(cell))) {
    return `The dates in “${name}” are text, and do not sort by time. Dates like 2024-01-31 do.`;
  }
  if (present.length === 0 || present.filter(isNumber).length * 2 < present.length) return undefined;
  const odd = cells.findIndex((cell) => isPresent(cell) && !isNumber(cell));
  if (odd < 0) return `“${name}” is text, since it mixes decimal points and commas.`;
  return `“${name}” is text, since line ${lines[odd]} has “${cells[odd]}”.`;
}

/** Each column gets one type. `usualMark` reads 1,234 where no other number in the file shows what it means. */
export function typeColumns(columns: Column[], usualMark: DecimalMark, notes: string[]): Value[][] {
  const numeric = columns
    .map(({ cells }) => withoutUnit(cells))
    .map((each) => ({ ...each, marks: marksOf(each.bare) }));
  const shownMark = numeric.find(({ marks }) => marks.length === 1)?.marks[0];

  return columns.map((column, index) => {
    const { name, cells, lines } = column;
    const { bare, unit, marks } = numeric[index];
    if (marks.length === 0) {
      if (cells.every((cell) => /^(?:true|false|)$/i.test(cell)))
        return cells.map((cell) => (cell ? /^t/i.test(cell) : null));
      const note = textNote(column);
      if (note) notes.push(note);
      return cells.map((cell) => cell || null);
    }

    const mark = marks.length === 1 ? marks[0] : (shownMark ?? usualMark);
    const values = bare.map((cell) => toNumber(cell, mark) ?? null);
    const guessed = marks.length > 1 && !shownMark ? bare.findIndex((cell) => /[.,]/.test(cell)) : -1;
    const blanked = cells.findIndex((cell) => cell && !isPresent(cell));
    for (const row of [guessed, blanked].filter((each) => each >= 0)) {
      notes.push(`In “${name}”, “${cells[row]}” (line ${lines[row]}) and its like were read as ${values[row]}.`);
    }
    if (unit) notes.push(`“${name}” was read as numbers, without its “${unit}”.`);
    return values;
  });
}
