const oql = require('oql.macro');
const { pipe, pipeRes } = require('pipe.macro');
const { err, ok } = require('pipe.macro/runtime');

const totals = oql`
  from [name, total] in [['Al', 5], ['Bo', 7]]
  orderby total desc
  select [name, total]
`;
const checked = [2, -1].map((n) => pipeRes`n |> x => (x < 0 ? err('negative') : ok(x)) |> ok`);

pipe`{ totals, checked } |> JSON.stringify |> console.log`;
