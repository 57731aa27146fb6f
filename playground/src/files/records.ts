import { countBy, maxBy } from 'es-toolkit';
import Papa from 'papaparse';

export interface CsvRecord {
  /** Where it starts, from 1. */
  line: number;
  cells: string[];
  hasBadQuote: boolean;
  /** Whether an empty row stands right above it. */
  isAfterGap: boolean;
}

/** A tie goes to the earlier one, since a comma also stands in numbers and names. */
const SEPARATORS = ['\t', ';', '|', ','];
/** For a file of one column: no text holds it. */
const NO_SEPARATOR = '\x1f';
const RECORDS_TO_JUDGE = 200;

/** Papa Parse takes a quote as one only right after the separator. This drops the spaces before it, outside quotes. */
function closeUp(text: string, separator: string): string {
  if (!text.includes(`${separator} `)) return text;
  const quoted = new RegExp(`(?<=^|[${separator}\\n]) *("[^"]*(?:""[^"]*)*")`, 'g');
  return text.replace(quoted, '$1');
}

/** The records that are not empty. */
function parse(text: string, separator: string, most = Infinity): CsvRecord[] {
  const records: CsvRecord[] = [];
  let line = 1;
  let isAfterGap = false;
  Papa.parse<string[]>(closeUp(text, separator), {
    delimiter: separator,
    newline: '\n',
    step({ data, errors }, parser) {
      const cells = data.map((cell) => cell.trim().normalize());
      if (cells.some(Boolean)) records.push({ line, cells, hasBadQuote: errors.length > 0, isAfterGap });
      isAfterGap = !cells.some(Boolean);
      line += data.join('').split('\n').length;
      if (records.length >= most) parser.abort();
    },
  });
  return records;
}

/** The most common number of cells, and how many records have it. A tie goes to the wider. */
export function usualWidth(records: CsvRecord[]): { width: number; count: number } {
  const counts = Object.entries(countBy(records, ({ cells }) => cells.length)).reverse();
  const [width, count] = maxBy(counts, ([, each]) => each) ?? [0, 0];
  return { width: Number(width), count };
}

/** How many records the separator cuts alike. Papa Parse's own guess is misled by a title and by decimal commas. */
function fit(text: string, separator: string): number {
  const records = parse(text, separator, RECORDS_TO_JUDGE);
  const cut = records.filter(({ cells, hasBadQuote }) => cells.length > 1 && !hasBadQuote);
  if (cut.length === 0) return 0;
  const start = records.indexOf(cut[0]);
  // Under a name that is not cut, a few cut values or a cut number are still one column.
  const isRare = cut.length < 2 || cut.length * 2 <= records.length - start;
  const isNumber = /^-?[\d.]+,[\d,.]+$/.test(cut[0].cells.join(separator));
  return start > 0 && (isRare || isNumber) ? 0 : usualWidth(cut).count;
}

export function readRecords(text: string): { records: CsvRecord[]; separator: string } {
  // Excel's way to name the separator.
  const [hint = '', named] = /^"?sep=([^\w\s"\\^\]]|\t)"?(?=\n)/i.exec(text) ?? [];
  const body = text.slice(hint.length);
  const separator =
    named ?? maxBy([NO_SEPARATOR, ...SEPARATORS], (each) => (each === NO_SEPARATOR ? 0 : fit(body, each)));
  return { records: parse(body, separator), separator };
}
