'use client';

import oql from 'oql.macro';
import pipe from 'pipe.macro';
import { useState } from 'react';
import { minutes, whole } from '@/lib/format';

interface Route {
  codes: string;
  cities: string;
  flights: number;
  miles: number;
  delay: number;
}

const COLUMNS = [
  ['flights', 'Flights'],
  ['miles', 'Miles'],
  ['delay', 'Average delay'],
] as const;

/** A client component: its query runs in the browser, when the filter or the order changes. */
export function RouteTable({ routes }: { routes: Route[] }) {
  const [filter, setFilter] = useState('');
  const [order, setOrder] = useState<(typeof COLUMNS)[number][0]>('flights');

  const wanted = pipe`filter |> .trim() |> .toLowerCase()`;
  const rows = oql`
    from r in routes
    where (r.codes + ' ' + r.cities).toLowerCase().includes(wanted)
    orderby r[order] desc, r.codes
    select r
    take 10
  `.toArray();

  return (
    <section className="card">
      <div className="toolbar">
        <h2>Routes</h2>
        <input
          type="search"
          aria-label="Filter routes"
          placeholder="Filter by city or code"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
      </div>
      <table>
        <thead>
          <tr>
            <th>Route</th>
            {COLUMNS.map(([key, label]) => (
              <th key={key} aria-sort={key === order ? 'descending' : undefined}>
                <button onClick={() => setOrder(key)}>{label}</button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((route) => (
            <tr key={route.codes}>
              <td>
                <b>{route.codes}</b> <span className="muted">{route.cities}</span>
              </td>
              <td>{route.flights}</td>
              <td>{whole(route.miles)}</td>
              <td>
                <span className={route.delay < 15 ? 'pill' : 'pill late'}>{minutes(route.delay)}</span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && <p className="empty">No route matches “{filter}”.</p>}
    </section>
  );
}
