import { inspect } from 'loupe';
import type { Cell, Table } from '../messages.js';
import type { Answer } from './answer.js';

const SHOWN_ROWS = 500;
const SHOWN_COLUMNS = 60;
const SHOWN_CHARACTERS = 300;

export function toText(value: unknown): string {
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'string') return inspect(value, { truncate: SHOWN_CHARACTERS });
  return value.length > SHOWN_CHARACTERS ? `${value.slice(0, SHOWN_CHARACTERS)}…` : value;
}

function toCell(value: unknown): Cell {
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  return {
    text: toText(value),
    kind: value === null || value === undefined ? 'missing' : isNumber ? 'number' : 'text',
  };
}

/** Whether its properties say all about it, which those of a Date or a Map do not. */
function isRecord(row: unknown): row is object {
  return (
    /^\[object (Object|Array)\]$/.test(Object.prototype.toString.call(row)) && Object.keys(row as object).length > 0
  );
}

function summarise({ value, isCut }: Answer, columns: number): string {
  const length = Array.isArray(value) ? value.length : 1;
  const count = `${isCut ? 'over ' : ''}${length.toLocaleString('en')} row${length === 1 ? '' : 's'}`;
  const rows = length > SHOWN_ROWS ? `First ${SHOWN_ROWS} of ${count}` : Array.isArray(value) ? count : 'One value';
  return columns > SHOWN_COLUMNS ? `${rows}, first ${SHOWN_COLUMNS} of ${columns} columns` : rows;
}

export function toTable(answer: Answer): Table {
  const shown: unknown[] = Array.isArray(answer.value) ? Array.from(answer.value.slice(0, SHOWN_ROWS)) : [answer.value];
  const records = shown.map((row) => new Map(Object.entries(isRecord(row) ? row : { value: row })));
  const names = [...new Set(records.flatMap((record) => [...record.keys()]))];
  const columns = names.slice(0, SHOWN_COLUMNS);
  const rows = records.map((record) =>
    columns.map((name): Cell => (record.has(name) ? toCell(record.get(name)) : { text: '', kind: 'missing' })),
  );
  return { columns, rows, summary: summarise(answer, names.length) };
}
