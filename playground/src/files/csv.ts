import { typeColumns } from './columns.js';
import { columnNames, findHeader, holdsNames } from './header.js';
import { readRecords, type CsvRecord } from './records.js';
import { dataRows } from './rows.js';

function check({ line, cells, hasBadQuote }: CsvRecord, width: number): void {
  if (hasBadQuote) throw new Error(`A quote on line ${line} is not closed. Inside quotes, write a quote twice.`);
  if (cells.slice(width).some(Boolean)) {
    throw new Error(
      `Line ${line} has ${cells.length} values, and the header has ${width}. Put quotes around a value that holds the separator.`,
    );
  }
}

/** An object for each row under the header. */
export function readCsv(text: string, notes: string[]): object[] {
  const { records, separator } = readRecords(text);
  if (records.length === 0) throw new Error('It has no values.');
  const start = findHeader(records);
  const header = records[start];
  if (start > 0) notes.push(`The header is on line ${header.line}, and what is above it was left out.`);

  const hasNames = holdsNames(header);
  if (!hasNames) notes.push(`Line ${header.line} has only numbers, and was read as a row.`);
  for (const record of records.slice(start)) check(record, header.cells.length);
  const rows = hasNames ? dataRows(header, records.slice(start + 1), notes) : records.slice(start);

  const lines = rows.map(({ line }) => line);
  const columns = columnNames(header.cells.map((cell) => (hasNames ? cell : '')))
    .map((name, index) => ({ name, lines, cells: rows.map(({ cells }) => cells[index] ?? '') }))
    .filter(({ cells }, index) => header.cells[index] || cells.some(Boolean));
  // Spreadsheets separate with semicolons where the comma is the decimal mark.
  const values = typeColumns(columns, separator === ';' ? ',' : '.', notes);
  return rows.map((_, row) => Object.fromEntries(columns.map(({ name }, index) => [name, values[index][row]])));
}
