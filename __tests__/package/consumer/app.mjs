import oql from 'oql.macro';
import pipe, { pipeRes } from 'pipe.macro';
import { err, ok } from 'pipe.macro/runtime';

const customers = [
  { id: 1, name: 'Al' },
  { id: 2, name: 'Bo' },
];
const orders = [
  { by: 1, total: 2 },
  { by: 2, total: 7 },
  { by: 1, total: 3 },
];

const totals = oql`
  from o in orders
  join c in customers on o.by === c.id
  group o.total by c.name into g
  orderby g.sum() desc
  select [g.key, g.sum()]
`;

const root = (n) => (n < 0 ? err('negative') : ok(Math.sqrt(n)));
const checked = [16, -1].map((n) => pipeRes`n |> root |> root`);

pipe`{ totals, checked } |> JSON.stringify |> console.log`;
