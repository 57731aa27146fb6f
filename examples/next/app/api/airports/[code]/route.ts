import oql from 'oql.macro';
import { pipeRes } from 'pipe.macro';
import { err, ok } from 'pipe.macro/runtime';
import { airports, flights, type Airport } from '@/lib/data';

function parseCode(text: string) {
  const code = text.toUpperCase();
  return /^\w{3,4}$/.test(code) ? ok(code) : err({ status: 400, message: `'${text}' is not an airport code.` });
}

function findAirport(code: string) {
  const airport = oql`from a in airports where a.iata === code select a`.first();
  return airport ? ok(airport) : err({ status: 404, message: `No airport has the code ${code}.` });
}

function describe({ iata, name }: Airport) {
  const destinations = oql`
    from f in flights
    where f.origin === iata
    group f by f.destination into g
    orderby g.count() desc, g.key
    select { code: g.key, flights: g.count() }
    take 5
  `.toArray();
  return ok({ name, destinations });
}

/** A route handler: the pipeline stops at the first stage that fails. */
export async function GET(_request: Request, { params }: { params: Promise<{ code: string }> }) {
  const { code } = await params;
  const result = pipeRes`code |> parseCode |> findAirport |> describe`;
  if (result.ok) return Response.json(result.value);
  return Response.json({ error: result.error.message }, { status: result.error.status });
}
