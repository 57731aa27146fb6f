import { range } from 'es-toolkit';
import { isPresent } from './columns.js';
import { isNumber } from './numbers.js';
import { usualWidth, type CsvRecord } from './records.js';

const filled = ({ cells }: CsvRecord): number => cells.filter(Boolean).length;
const hasNumber = ({ cells }: CsvRecord): boolean => cells.some(isNumber);
/** A year may name a column. Another number is data. */
const isData = (cell: string): boolean => isNumber(cell) && !/^(?:19|20)\d\d$/.test(cell);

/** False for a first row of numbers, in a file that has no header. */
export function holdsNames({ cells }: CsvRecord): boolean {
  const names = cells.filter(Boolean);
  return !names.every(isNumber) || (names.length > 1 && !names.some(isData));
}

/** In a single column, a title is a comment, or several words with the file's one empty row under it. */
function findLoneHeader(top: CsvRecord[]): number {
  const afterComments = top.findIndex(({ cells }) => !cells[0].startsWith('# '));
  if (afterComments > 0) return afterComments;
  const gaps = top.filter(({ isAfterGap }, index) => index > 0 && isAfterGap);
  const index = top.indexOf(gaps[0]);
  const hasTitle = gaps.length === 1 && index === 1 && index < top.length - 1 && !hasNumber(gaps[0]);
  return hasTitle && /[ :]/.test(top[0].cells[0]) ? index : 0;
}

/** The index of the header: the first record that is not a title, a detail of the export, or names for groups of columns. */
export function findHeader(records: CsvRecord[]): number {
  const top = records.slice(0, 200);
  const cut = top.filter(({ cells }) => cells.length > 1);
  if (cut.length === 0) return findLoneHeader(top);
  const used = range(usualWidth(cut).width).filter((column) => top.some(({ cells }) => cells[column]));

  const isHeader = (record: CsvRecord, index: number): boolean => {
    const { cells } = record;
    if (cells.length < used.length || /^# |:$/.test(cells[0])) return false;
    const [next, ...rest] = top.slice(index + 1);
    const isAboveNames = next && !hasNumber(next) && rest.some(hasNumber);
    // Such as "Sales, 2024" above two columns.
    if (isAboveNames && hasNumber(record) && next.cells.length >= used.length && next.cells.every(isPresent))
      return false;
    // pandas and R give their first column no name.
    if (used.slice(1).every((column) => cells[column])) return true;
    return filled(record) * 2 > used.length && !(isAboveNames && filled(next) > filled(record));
  };
  const index = Math.max(0, top.findIndex(isHeader));
  // Names right above data are the header, though the rows are wider. Those rows are then reported.
  const above = top[index - 1];
  const isUnderNames = above && filled(above) > 1 && !hasNumber(above) && !top[index].isAfterGap;
  return isUnderNames && top[index].cells.some(isData) ? index - 1 : index;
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
