import oql, { pipe, pipeRes } from 'oql.macro';
import { err, ok } from 'oql.macro/runtime';

const totals = oql`from { name, total } in [{ name: 'Al', total: 5 }, { name: 'Bo', total: 7 }] orderby total desc select [name, total]`;
const positive = (n) => (n < 0 ? err('negative') : ok(n));
const checked = [2, -1].map((n) => pipeRes(n, positive, ok));

pipe`{ totals, checked } |> JSON.stringify |> console.log`;
