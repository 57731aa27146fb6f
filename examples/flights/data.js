// Flights: U.S. Bureau of Transportation Statistics. Airports: Federal Aviation Administration.
// Both come from the npm package vega-datasets.
import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (file) => readFileSync(join(__dirname, '../node_modules/vega-datasets/data', file), 'utf8');

/** `{ date, delay, distance, origin, destination }`: the delay in minutes, the distance in miles. */
export const flights = JSON.parse(read('flights-20k.json'));

/** `{ iata, name, city, state, country, latitude, longitude }`, all strings. */
export const airports = parse(read('airports.csv'), { columns: true });
