import { range } from 'es-toolkit';
import { isNumber } from './numbers.js';
import { usualWidth, type CsvRecord } from './records.js';

const filled = ({ cells }: CsvRecord): number => cells.filter(Boolean).length;
const hasNumber = ({ cells }: CsvRecord): boolean => cells.some(isNumber);

/** The index of the header: the first record that is not a title, a detail of the export, or names for groups of columns. */
export function findHeader(records: CsvRecord[]): number {
  const top = records.slice(0, 200);
  const cut = top.filter(({ cells }) => cells.length > 1);
  const used = range(usualWidth(cut).width).filter((column) => top.some(({ cells }) => cells[column]));

  const isHeader = (record: CsvRecord, index: number): boolean => {
    const { cells } = record;
    if (cells.length < used.length || /^# |:$/.test(cells[0])) return false;
    // pandas and R give their first column no name.
    if (used.slice(1).every((column) => cells[column])) return true;
    const [next, ...rest] = top.slice(index + 1);
    const isAboveNames = next && filled(next) > filled(record) && !hasNumber(next) && rest.some(hasNumber);
    return filled(record) * 2 > used.length && !isAboveNames;
  };
  return Math.max(0, top.findIndex(isHeader));
}

/** A name for each column, and no name twice. */
export function columnNames(cells: string[]): string[] {
  const names = new Set<string>();
  for (const [index, cell] of cells.entries()) {
    const wanted = cell || `column${index + 1}`;
    let name = wanted;
    for (let copy = 2; names.has(name); copy++) name = `${wanted}_${copy}`;
    names.add(name);
  }
  return [...names];
}
