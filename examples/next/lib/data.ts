import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import pipe from 'pipe.macro';

export interface Flight {
  origin: string;
  destination: string;
  /** Minutes late on arrival; negative if early. */
  delay: number;
  /** Miles. */
  distance: number;
}

export interface Airport {
  iata: string;
  name: string;
  city: string;
  state: string;
}

const read = (name: string) => readFileSync(path.join(process.cwd(), 'node_modules/vega-datasets/data', name), 'utf8');
const parseAirports = (text: string) => parse<Airport>(text, { columns: true });

export const flights: Flight[] = pipe`'flights-20k.json' |> read |> JSON.parse`;
export const airports: Airport[] = pipe`'airports.csv' |> read |> parseAirports`;
