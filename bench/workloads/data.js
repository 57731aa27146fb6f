// Seeded data: every process that asks for the same table gets the same rows.

/** Floats in [0, 1) from a 32-bit xorshift generator. */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Where a row's sort key lies between 0 and 1, given how far along the table the row is. */
const ORDERS = {
  random: (progress, random) => random(),
  sorted: (progress) => progress,
  reversed: (progress) => 1 - progress,
  equal: () => 0.5,
};

/** The id of the nth customer. */
const IDS = {
  dense: (n) => n + 1,
  sparse: (n) => n * 2003,
  // These differ only above bit 32, so a hash that truncates them sees one key.
  huge: (n) => (n + 1) * 2 ** 32,
  string: (n) => `c-${n}`,
};

const COUNTRIES = ['US', 'DE', 'US', 'FR', 'US', 'JP'];
const REGIONS = ['north', 'south', 'east', 'west', 'central'];

const THREE_YEARS = 3 * 365 * 24 * 3600 * 1000;

const below = (limit, fraction) => Math.floor(fraction * limit);
const pick = (values, random) => values[below(values.length, random())];

function table(length, row) {
  const rows = [];
  for (let n = 0; n < length; n++) rows.push(row(n));
  return rows;
}

const word = (random) => String.fromCharCode(...table(8, () => 97 + below(26, random())));

/** Orders, each of one of the customers. Half of the customers are in the US, and half of the orders are of over 10. */
export function shop({ rows, customers = 1, ids = 'dense', order = 'random', skus = 1000 }) {
  const random = seeded(1);
  const idOf = IDS[ids];
  const skuNames = table(skus, (n) => `sku-${n}`);
  return {
    customers: table(customers, (n) => ({
      id: idOf(n),
      name: `Customer ${n}`,
      country: pick(COUNTRIES, random),
      tier: n % 20,
    })),
    orders: table(rows, (n) => {
      const place = () => ORDERS[order](n / (rows + 1) + Number.EPSILON, random);
      return {
        id: n,
        customerId: idOf(below(customers, place())),
        sku: pick(skuNames, random),
        region: pick(REGIONS, random),
        // Not rounded, so that the top rows do not tie: libraries break ties in different ways.
        price: 0.01 + place() * 1e4,
        quantity: 1 + below(20, place()),
      };
    }),
  };
}

/** Players with a sort key of each kind. About forty share each team name. */
export function league({ rows, order = 'random' }) {
  const random = seeded(2);
  const teams = table(Math.ceil(rows / 40), () => word(random)).sort();
  return {
    players: table(rows, (n) => {
      const place = () => ORDERS[order](n / (rows + 1) + Number.EPSILON, random);
      return {
        id: n,
        team: teams[below(teams.length, place())],
        points: below(1e6, place()),
        rating: place() * 200 - 100,
        joined: new Date(Date.UTC(2020, 0) + below(THREE_YEARS, place())),
      };
    }),
  };
}

/** People, each with a name of their own. */
export function directory({ rows }) {
  const random = seeded(5);
  return { people: table(rows, (n) => ({ id: n, name: word(random) })) };
}

/** Whole numbers under 1,000. */
export function readings({ rows }) {
  const random = seeded(3);
  return { readings: table(rows, () => below(1000, random())) };
}
