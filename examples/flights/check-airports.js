import oql from 'oql.macro';
import { pipeRes } from 'pipe.macro';
import { err, ok } from 'pipe.macro/runtime';

// The file writes a missing value as NA.
const requireField = (airport, field) =>
  airport[field] === 'NA' ? err(`${airport.iata} (${airport.name}) has no ${field}`) : ok(airport);

function locate({ iata, city, state, latitude, longitude }) {
  const position = [Number(latitude), Number(longitude)];
  return position.every(Number.isFinite) ? ok({ iata, city, state, position }) : err(`${iata} has no position`);
}

/** The first stage that fails gives the result, and the later ones do not run. */
export const checkAirport = (record) => pipeRes`record |> requireField('city') |> requireField('state') |> locate`;

/** All the airports, or the first failure. No record after the bad one is read. */
export const checkAirports = (records) => oql`from record in records select checkAirport(record)`.toResult();
