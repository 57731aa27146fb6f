// The 22 questions of the Transaction Processing Performance Council's TPC-H, as a user would write them: joins first,
// then one `where`. sql.js asks the same. Each answer is an array of rows, whose values are in the order of the SQL's.
import oql from 'oql.macro';

const revenueOf = (l) => l.extendedprice * (1 - l.discount);
const yearOf = (date) => Number(date.slice(0, 4));

/** Pricing summary. */
export const q1 = ({ lineitem }) =>
  oql`
    from l in lineitem
    where l.shipdate <= '1998-09-02'
    group l by { flag: l.returnflag, status: l.linestatus } into g
    orderby g.key.flag, g.key.status
    select {
      flag: g.key.flag,
      status: g.key.status,
      quantity: g.sum(l => l.quantity),
      basePrice: g.sum(l => l.extendedprice),
      discounted: g.sum(l => l.extendedprice * (1 - l.discount)),
      charge: g.sum(l => l.extendedprice * (1 - l.discount) * (1 + l.tax)),
      averageQuantity: g.average(l => l.quantity),
      averagePrice: g.average(l => l.extendedprice),
      averageDiscount: g.average(l => l.discount),
      lines: g.count(),
    }
  `.toArray();

/** Minimum-cost supplier. */
export function q2({ part, partsupp, supplier, nation, region }) {
  const offers = oql`
    from ps in partsupp
    join s in supplier on s.suppkey === ps.suppkey
    join n in nation on n.nationkey === s.nationkey
    join r in region on r.regionkey === n.regionkey
    where r.name === 'EUROPE'
    select { partkey: ps.partkey, cost: ps.supplycost, s, n }
  `.toArray();
  const cheapest = oql`from o in offers group o by o.partkey into g select { partkey: g.key, cost: g.min(o => o.cost) }`;
  return oql`
    from p in part
    join { partkey, cost, s, n } in offers on partkey === p.partkey
    join least in cheapest on least.partkey === p.partkey && least.cost === cost
    where p.size === 15 && p.type.endsWith('BRASS')
    orderby s.acctbal desc, n.name, s.name, p.partkey
    take 100
    select {
      balance: s.acctbal, supplier: s.name, nation: n.name, partkey,
      maker: p.mfgr, address: s.address, phone: s.phone, comment: s.comment,
    }
  `.toArray();
}

/** Shipping priority. */
export const q3 = ({ customer, orders, lineitem }) =>
  oql`
    from c in customer
    join o in orders on o.custkey === c.custkey
    join l in lineitem on l.orderkey === o.orderkey
    where c.mktsegment === 'BUILDING' && o.orderdate < '1995-03-15' && l.shipdate > '1995-03-15'
    group l by { orderkey: o.orderkey, date: o.orderdate, priority: o.shippriority } into g
    let revenue = g.sum(revenueOf)
    orderby revenue desc, g.key.date
    take 10
    select { orderkey: g.key.orderkey, revenue, date: g.key.date, priority: g.key.priority }
  `.toArray();

/** Order priority checking. */
export const q4 = ({ orders, lineitem }) =>
  oql`
    from o in orders
    where o.orderdate >= '1993-07-01' && o.orderdate < '1993-10-01'
    semi join l in lineitem on l.orderkey === o.orderkey && l.commitdate < l.receiptdate
    group o by o.orderpriority into g
    orderby g.key
    select { priority: g.key, orders: g.count() }
  `.toArray();

/** Local supplier volume. */
export const q5 = ({ customer, orders, lineitem, supplier, nation, region }) =>
  oql`
    from c in customer
    join o in orders on o.custkey === c.custkey
    join l in lineitem on l.orderkey === o.orderkey
    join s in supplier on s.suppkey === l.suppkey && s.nationkey === c.nationkey
    join n in nation on n.nationkey === s.nationkey
    join r in region on r.regionkey === n.regionkey
    where r.name === 'ASIA' && o.orderdate >= '1994-01-01' && o.orderdate < '1995-01-01'
    group l by n.name into g
    let revenue = g.sum(revenueOf)
    orderby revenue desc
    select { nation: g.key, revenue }
  `.toArray();

/** Forecasting revenue change. */
export function q6({ lineitem }) {
  const revenue = oql`
    from l in lineitem
    where l.shipdate >= '1994-01-01' && l.shipdate < '1995-01-01'
      && l.discount >= 0.05 && l.discount <= 0.07 && l.quantity < 24
    select l.extendedprice * l.discount
  `.sum();
  return [{ revenue }];
}

/** Volume shipping. */
export const q7 = ({ supplier, lineitem, orders, customer, nation }) =>
  oql`
    from s in supplier
    join l in lineitem on l.suppkey === s.suppkey
    join o in orders on o.orderkey === l.orderkey
    join c in customer on c.custkey === o.custkey
    join origin in nation on origin.nationkey === s.nationkey
    join destination in nation on destination.nationkey === c.nationkey
    where l.shipdate >= '1995-01-01' && l.shipdate <= '1996-12-31'
      && (origin.name === 'FRANCE' && destination.name === 'GERMANY'
        || origin.name === 'GERMANY' && destination.name === 'FRANCE')
    group l by { origin: origin.name, destination: destination.name, year: yearOf(l.shipdate) } into g
    orderby g.key.origin, g.key.destination, g.key.year
    select { ...g.key, revenue: g.sum(revenueOf) }
  `.toArray();

/** National market share. */
export const q8 = ({ part, lineitem, supplier, orders, customer, nation, region }) =>
  oql`
    from p in part
    join l in lineitem on l.partkey === p.partkey
    join s in supplier on s.suppkey === l.suppkey
    join o in orders on o.orderkey === l.orderkey
    join c in customer on c.custkey === o.custkey
    join market in nation on market.nationkey === c.nationkey
    join r in region on r.regionkey === market.regionkey
    join origin in nation on origin.nationkey === s.nationkey
    where r.name === 'AMERICA' && o.orderdate >= '1995-01-01' && o.orderdate <= '1996-12-31'
      && p.type === 'ECONOMY ANODIZED STEEL'
    group { volume: revenueOf(l), nation: origin.name } by yearOf(o.orderdate) into g
    orderby g.key
    select { year: g.key, share: g.sum(x => x.nation === 'BRAZIL' ? x.volume : 0) / g.sum(x => x.volume) }
  `.toArray();

/** Product type profit. */
export const q9 = ({ part, lineitem, supplier, partsupp, orders, nation }) =>
  oql`
    from p in part
    join l in lineitem on l.partkey === p.partkey
    join s in supplier on s.suppkey === l.suppkey
    join ps in partsupp on ps.partkey === l.partkey && ps.suppkey === l.suppkey
    join o in orders on o.orderkey === l.orderkey
    join n in nation on n.nationkey === s.nationkey
    where p.name.includes('green')
    group revenueOf(l) - ps.supplycost * l.quantity by { nation: n.name, year: yearOf(o.orderdate) } into g
    orderby g.key.nation, g.key.year desc
    select { ...g.key, profit: g.sum() }
  `.toArray();

/** Returned items. */
export const q10 = ({ customer, orders, lineitem, nation }) =>
  oql`
    from c in customer
    join o in orders on o.custkey === c.custkey
    join l in lineitem on l.orderkey === o.orderkey
    where o.orderdate >= '1993-10-01' && o.orderdate < '1994-01-01' && l.returnflag === 'R'
    group l by c into g
    let c = g.key
    let revenue = g.sum(revenueOf)
    join n in nation on n.nationkey === c.nationkey
    orderby revenue desc
    take 20
    select {
      custkey: c.custkey, name: c.name, revenue, balance: c.acctbal,
      nation: n.name, address: c.address, phone: c.phone, comment: c.comment,
    }
  `.toArray();

/** Important stock. */
export function q11({ partsupp, supplier, nation }) {
  const stock = oql`
    from ps in partsupp
    join s in supplier on s.suppkey === ps.suppkey
    join n in nation on n.nationkey === s.nationkey
    where n.name === 'GERMANY'
    select { partkey: ps.partkey, value: ps.supplycost * ps.availqty }
  `;
  const least = stock.sum((x) => x.value) * 0.0001;
  return oql`
    from x in stock
    group x.value by x.partkey into g
    let value = g.sum()
    where value > least
    orderby value desc, g.key
    select { partkey: g.key, value }
  `.toArray();
}

/** Shipping modes and order priority. */
export const q12 = ({ orders, lineitem }) =>
  oql`
    from o in orders
    join l in lineitem on l.orderkey === o.orderkey
    where (l.shipmode === 'MAIL' || l.shipmode === 'SHIP')
      && l.commitdate < l.receiptdate && l.shipdate < l.commitdate
      && l.receiptdate >= '1994-01-01' && l.receiptdate < '1995-01-01'
    let isUrgent = o.orderpriority === '1-URGENT' || o.orderpriority === '2-HIGH'
    group isUrgent by l.shipmode into g
    orderby g.key
    select { mode: g.key, high: g.count(isUrgent => isUrgent), low: g.count(isUrgent => !isUrgent) }
  `.toArray();

/** Customer distribution. */
export const q13 = ({ customer, orders }) =>
  oql`
    from c in customer
    join o in orders on o.custkey === c.custkey && !/special.*requests/.test(o.comment) into placed
    group c by placed.length into g
    orderby g.count() desc, g.key desc
    select { orders: g.key, customers: g.count() }
  `.toArray();

/** Promotion effect. */
export const q14 = ({ lineitem, part }) =>
  oql`
    from l in lineitem
    join p in part on p.partkey === l.partkey
    where l.shipdate >= '1995-09-01' && l.shipdate < '1995-10-01'
    group { revenue: revenueOf(l), type: p.type } by 'all' into g
    select { percent: 100 * g.sum(x => x.type.startsWith('PROMO') ? x.revenue : 0) / g.sum(x => x.revenue) }
  `.toArray();

/** Top supplier. */
export function q15({ lineitem, supplier }) {
  const revenues = oql`
    from l in lineitem
    where l.shipdate >= '1996-01-01' && l.shipdate < '1996-04-01'
    group l by l.suppkey into g
    select { suppkey: g.key, total: g.sum(revenueOf) }
  `.toArray();
  const highest = oql`from r in revenues select r.total`.max();
  return oql`
    from s in supplier
    join r in revenues on r.suppkey === s.suppkey
    where r.total === highest
    orderby s.suppkey
    select { suppkey: s.suppkey, name: s.name, address: s.address, phone: s.phone, total: r.total }
  `.toArray();
}

/** Parts and suppliers. */
export const q16 = ({ partsupp, part, supplier }) =>
  oql`
    from ps in partsupp
    join p in part on p.partkey === ps.partkey
    where p.brand !== 'Brand#45' && !p.type.startsWith('MEDIUM POLISHED')
      && [49, 14, 23, 45, 19, 3, 36, 9].includes(p.size)
    anti join s in supplier on s.suppkey === ps.suppkey && /Customer.*Complaints/.test(s.comment)
    group ps.suppkey by { brand: p.brand, type: p.type, size: p.size } into g
    let suppliers = (from key in g select key distinct).count()
    orderby suppliers desc, g.key.brand, g.key.type, g.key.size
    select { ...g.key, suppliers }
  `.toArray();

/** Small-quantity orders, with the correlated subquery. */
export function q17({ lineitem, part }) {
  const total = oql`
    from l in lineitem
    join p in part on p.partkey === l.partkey
    where p.brand === 'Brand#23' && p.container === 'MED BOX'
      && l.quantity < 0.2 * (from other in lineitem where other.partkey === p.partkey select other.quantity).average()
    select l.extendedprice
  `.sum();
  return [{ yearly: total / 7 }];
}

/** Large-volume customers. The limit is 250, not 300, which hardly an order of a sample passes. */
export const q18 = ({ customer, orders, lineitem }) =>
  oql`
    from l in lineitem
    group l by l.orderkey into g
    let quantity = g.sum(l => l.quantity)
    where quantity > 250
    join o in orders on o.orderkey === g.key
    join c in customer on c.custkey === o.custkey
    orderby o.totalprice desc, o.orderdate
    take 100
    select { name: c.name, custkey: c.custkey, orderkey: o.orderkey, date: o.orderdate, price: o.totalprice, quantity }
  `.toArray();

/** Discounted revenue. */
export function q19({ lineitem, part }) {
  const small = ['SM CASE', 'SM BOX', 'SM PACK', 'SM PKG'];
  const medium = ['MED BAG', 'MED BOX', 'MED PKG', 'MED PACK'];
  const large = ['LG CASE', 'LG BOX', 'LG PACK', 'LG PKG'];
  const revenue = oql`
    from l in lineitem
    join p in part on p.partkey === l.partkey
    where (l.shipmode === 'AIR' || l.shipmode === 'AIR REG') && l.shipinstruct === 'DELIVER IN PERSON' && p.size >= 1
      && (p.brand === 'Brand#12' && small.includes(p.container) && l.quantity >= 1 && l.quantity <= 11 && p.size <= 5
        || p.brand === 'Brand#23' && medium.includes(p.container) && l.quantity >= 10 && l.quantity <= 20 && p.size <= 10
        || p.brand === 'Brand#34' && large.includes(p.container) && l.quantity >= 20 && l.quantity <= 30 && p.size <= 15)
    select revenueOf(l)
  `.sum();
  return [{ revenue }];
}

/** Potential part promotion. */
export function q20({ supplier, nation, partsupp, part, lineitem }) {
  const shipped = oql`
    from l in lineitem
    where l.shipdate >= '1994-01-01' && l.shipdate < '1995-01-01'
    group l by { partkey: l.partkey, suppkey: l.suppkey } into g
    select { partkey: g.key.partkey, suppkey: g.key.suppkey, quantity: g.sum(l => l.quantity) }
  `;
  const surplus = oql`
    from ps in partsupp
    semi join p in part on p.partkey === ps.partkey && p.name.startsWith('forest')
    join sold in shipped on sold.partkey === ps.partkey && sold.suppkey === ps.suppkey
    where ps.availqty > 0.5 * sold.quantity
    select ps
  `;
  return oql`
    from s in supplier
    join n in nation on n.nationkey === s.nationkey
    where n.name === 'CANADA'
    semi join ps in surplus on ps.suppkey === s.suppkey
    orderby s.name
    select { name: s.name, address: s.address }
  `.toArray();
}

/** Suppliers who kept orders waiting. */
export const q21 = ({ supplier, lineitem, orders, nation }) =>
  oql`
    from s in supplier
    join l in lineitem on l.suppkey === s.suppkey
    join o in orders on o.orderkey === l.orderkey
    join n in nation on n.nationkey === s.nationkey
    where o.orderstatus === 'F' && l.receiptdate > l.commitdate && n.name === 'SAUDI ARABIA'
    semi join other in lineitem on other.orderkey === l.orderkey && other.suppkey !== l.suppkey
    anti join late in lineitem
      on late.orderkey === l.orderkey && late.suppkey !== l.suppkey && late.receiptdate > late.commitdate
    group l by s.name into g
    orderby g.count() desc, g.key
    take 100
    select { supplier: g.key, waiting: g.count() }
  `.toArray();

/** Global sales opportunity. */
export function q22({ customer, orders }) {
  const codes = ['13', '31', '23', '29', '30', '18', '17'];
  const candidates = oql`from c in customer where codes.includes(c.phone.slice(0, 2)) select c`;
  const average = oql`from c in candidates where c.acctbal > 0 select c.acctbal`.average();
  return oql`
    from c in candidates
    where c.acctbal > average
    anti join o in orders on o.custkey === c.custkey
    group c by c.phone.slice(0, 2) into g
    orderby g.key
    select { code: g.key, customers: g.count(), balance: g.sum(c => c.acctbal) }
  `.toArray();
}
