// Exports mix their rows with lines that are none: units, the header again, totals and footnotes.
import { isEqual, takeRightWhile } from 'es-toolkit';
import { isPresent } from './columns.js';
import { isNumber } from './numbers.js';
import type { CsvRecord } from './records.js';

const SHORT_UNIT = /^[^\d\s]{1,6}$/;
const IN_BRACKETS = /^[[(]\D.*[\])]$/;

function isUnits({ cells }: CsvRecord, below: CsvRecord[]): boolean {
  const isOverNumbers = (column: number): boolean => {
    const values = below.map((row) => row.cells[column] ?? '').filter(isPresent);
    return values.length > 1 && values.every(isNumber);
  };
  const isUnit = (cell: string, column: number): boolean =>
    (SHORT_UNIT.test(cell) || IN_BRACKETS.test(cell)) && !isNumber(cell) && isOverNumbers(column);
  return (
    cells.some((cell, column) => isPresent(cell) && isUnit(cell, column)) &&
    cells.every((cell, column) => !isPresent(cell) || IN_BRACKETS.test(cell) || isUnit(cell, column))
  );
}

function isTotals({ cells }: CsvRecord): boolean {
  const [label, ...others] = cells.filter(Boolean);
  return /^(?:grand )?(?:totals?|sum):?$/i.test(label) && others.every((cell) => /\d/.test(cell));
}

/** Lines of prose at the end, set off by an empty line. */
function footnotes(records: CsvRecord[]): CsvRecord[] {
  const prose = takeRightWhile(records, ({ cells: [first, ...rest] }) => /[ :]/.test(first) && !rest.some(Boolean));
  const start = prose.findIndex(({ isAfterGap }) => isAfterGap);
  return start < 0 || prose.length === records.length ? [] : prose.slice(start);
}

export function dataRows(header: CsvRecord, records: CsvRecord[], notes: string[]): CsvRecord[] {
  // In a single column, any of them may as well be a value.
  if (header.cells.length === 1) return records;
  let rows = records;
  const leaveOut = (what: string, found: CsvRecord[]): void => {
    if (found.length === 0) return;
    const unwanted = new Set(found);
    rows = rows.filter((row) => !unwanted.has(row));
    notes.push(`Left out: ${what} on line ${found[0].line}${found.length > 1 ? ` and ${found.length - 1} more` : ''}.`);
  };
  const repeats = rows.filter(({ cells }) => isEqual(cells, header.cells));
  leaveOut('the header again', repeats);
  leaveOut('the footnote', footnotes(rows));
  if (rows.length > 1) leaveOut('the totals', rows.slice(-1).filter(isTotals));
  if (rows.length > 1 && isUnits(rows[0], rows.slice(1))) leaveOut('the units', [rows[0]]);
  return rows;
}
