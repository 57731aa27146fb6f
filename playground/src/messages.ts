// What passes between the page and its workers.

/** The line counts from 1 and the column from 0. */
export interface Place {
  line: number;
  column: number;
  length?: number;
}

export interface Problem {
  message: string;
  place?: Place;
}

export interface Program {
  /** The body of an async function of `require` and `exports`. */
  code: string;
  sourceMap: string;
  imports: { source: string; place: Place; hasNames: boolean }[];
}

export type Compiled = { generated: string; program: Program } | { problem: Problem };

/** `rowsKey` names the property that holds the rows, if the file is an object around them. */
export type Outline = { isList: boolean; rowsKey?: string } | { problem: Problem };

export interface Cell {
  text: string;
  kind: 'number' | 'missing' | 'text';
}

export interface Table {
  columns: string[];
  rows: Cell[][];
  summary: string;
}

/** In milliseconds for one call. */
export interface Times {
  program: number;
  arrayMethods?: { time: number; agrees: boolean };
  rounds: number;
}

export interface RunRequest {
  program: Program;
  files: ReadonlyMap<string, File>;
}

/** `times` and `problem` each end a run. */
export type RunEvent =
  | { kind: 'read'; name: string; notes: string[] }
  | { kind: 'log'; text: string }
  | { kind: 'table'; table: Table }
  | { kind: 'times'; times: Times }
  | { kind: 'problem'; problem: Problem };
