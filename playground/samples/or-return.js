import { orReturn } from 'pipe.macro';
import { err, ok } from 'pipe.macro/runtime';
import airports from './airports.csv';
import routes from './routes.csv';

function airport(code) {
  const found = airports.find((a) => a.iata === code);
  return found ? ok(found) : err(`No airport is called ${code}`);
}

function route(a, b) {
  const found = routes.find(
    (r) => r.origin === a.iata && r.destination === b.iata,
  );
  return found ? ok(found) : err(`No flight from ${a.city} to ${b.city}`);
}

// orReturn gives the value of a success, or returns the failure.
function describe(trip) {
  const [from, to] = trip.split('-');
  const a = orReturn(airport(from));
  const b = orReturn(airport(to));
  const { count } = orReturn(route(a, b));
  return ok(`${count} flights to ${b.city}`);
}

const trips = ['SFO-JFK', 'SEA-ANC', 'BOS-XYZ', 'HNL-BGR'];

export default () => trips.map((trip) => ({ trip, ...describe(trip) }));
