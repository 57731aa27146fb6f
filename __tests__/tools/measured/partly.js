// The lines that end in `// never` are those that a report must name, and no others.
import oql from 'oql.macro';
import { flow, pipe, pipeMaybe, pipeOpt, pipeRes } from 'pipe.macro';
import { err, ok } from 'oql.macro/runtime';

const orders = [
  { id: 1, customer: 'north', total: 5 },
  { id: 2, customer: 'south', total: 9 },
];
const refuse = () => err('refused');
const nothing = () => undefined;

export const fused = () =>
  oql`
    from o in orders
    let double = o.total * 2
    where double > 100
    let half = o.total / 2 // never
    orderby half desc, o.id // never
    select o // never
  `.toArray();

export const stored = () => {
  const query = oql`
    from o in orders
    where o.total > 100
    group o by o.customer into g // never
    select [g.key, g.sum((o) => o.total)] // never
  `;
  return query.toArray();
};

export const neverPulled = () =>
  oql`
    from o in orders
    where o.total > 100 // never
    select o.id // never
  `;

export const awaited = () =>
  oql.async`
    from o in orders
    where await Promise.resolve(o.total > 100)
    select await Promise.resolve(o.id) // never
  `.toArray();

export const joined = () =>
  oql`
    from o in orders
    join other in orders on other.id === o.total
    select o.id + other.id // never
  `.toArray();

export const withHole = () =>
  oql`
    from o in orders
    where o.total > 100
    select ${orders.length} // never
  `.first();

export const withSubquery = () =>
  oql`
    from o in orders
    select (
      from other in orders
      where other.total > o.total * 10
      select other.id // never
    ).toArray()
  `.toArray();

export const looped = () => {
  const seen = [];
  for (const id of oql`
    from o in orders
    where o.total > 100
    select o.id // never
  `) {
    seen.push(id); // never
  }
  return seen;
};

export const textStages = () =>
  pipeRes`
    1
    |> refuse
    |> ok(% + 1) // never
    |> ((n) => ok(n * 2)) // never
    |> Math.max(2) // never
    |> .toFixed() // never
    |> ok // never
  `;

export const callStages = () =>
  pipeRes(
    1,
    refuse,
    (n) => ok(n + 1), // never
    ok, // never
  );

export const inlinedBlock = () =>
  pipeMaybe(1, nothing, (n) => {
    orders.push(n); // never
    return n; // never
  });

export const firstFound = () =>
  pipeOpt`
    1
    |> String
    |> nothing // never
  `;

export const afterThrow = () => {
  try {
    return pipe`
      '{'
      |> JSON.parse
      |> Object.keys // never
    `;
  } catch {
    return [];
  }
};

export const afterAwait = async () =>
  pipeRes`
    1
    |> await Promise.resolve(refuse(%))
    |> await Promise.resolve(ok(%)) // never
  `;

export const flowing = () =>
  flow`
    Math.abs // never
    |> % + 1 // never
  `;

export const ignored = () =>
  pipeRes`
    1
    |> refuse
    |> /* istanbul ignore next */ ok(% ? 1 : 2)
    |> /* istanbul ignore next */ ((n) => ok(n))
    |> ok // never
  `;

export const ignoredClause = () =>
  oql`
    from o in orders
    where o.total > 100
    /* istanbul ignore next */
    select o.total ?? 0
  `.toArray();

export const callbacks = () =>
  oql`from o in orders where o.total > 100 select o`
    .map((o) => {
      return o.id; // never
    })
    .toArray();

export const quoted = () => oql('from o in orders where o.total > 100 select o.id').toArray(); // in part

export const oneLine = () => pipeRes`1 |> refuse |> ok`; // in part

export const oneCall = () => pipeRes(1, refuse, (n) => ok(n)); // in part

export const calledFlow = () =>
  flow(
    (n) => n + 1, // never
    String, // never
  );

export const nested = () =>
  oql`
    from o in orders
    select pipeMaybe(
      o,
      nothing,
      (n) => n + 1, // never
    )
  `.toArray();

export const multiline = () =>
  oql`
    from o in orders
    select orders.map((other) => {
      if (other.total > 100) {
        return o; // never
      }
      return other;
    })
  `.toArray();

class Settings {
  limit = pipeMaybe`
    undefined
    |> Number // never
  `;
}
export const inField = () => new Settings();

pipeRes`
  1
  |> refuse
  |> ok // never
`;
