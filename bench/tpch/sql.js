// The questions of queries.js in SQL, with TPC-H's own subqueries.
const REVENUE = 'l.extendedprice * (1 - l.discount)';
const CODES = `('13', '31', '23', '29', '30', '18', '17')`;

export const sql = {
  q1: `
    select returnflag, linestatus, sum(quantity), sum(extendedprice), sum(${REVENUE}), sum(${REVENUE} * (1 + tax)),
      avg(quantity), avg(extendedprice), avg(discount), count(*)
    from lineitem l where shipdate <= '1998-09-02' group by all order by 1, 2`,
  q2: `
    select s.acctbal, s.name, n.name, p.partkey, p.mfgr, s.address, s.phone, s.comment
    from part p join partsupp ps using (partkey) join supplier s using (suppkey)
      join nation n using (nationkey) join region r using (regionkey)
    where p.size = 15 and p.type like '%BRASS' and r.name = 'EUROPE' and ps.supplycost = (
      select min(supplycost)
      from partsupp other join supplier using (suppkey) join nation using (nationkey) join region using (regionkey)
      where other.partkey = p.partkey and region.name = 'EUROPE')
    order by 1 desc, 3, 2, 4 limit 100`,
  q3: `
    select orderkey, sum(${REVENUE}), o.orderdate::text, o.shippriority
    from customer c join orders o using (custkey) join lineitem l using (orderkey)
    where c.mktsegment = 'BUILDING' and o.orderdate < '1995-03-15' and l.shipdate > '1995-03-15'
    group by orderkey, o.orderdate, o.shippriority order by 2 desc, 3 limit 10`,
  q4: `
    select orderpriority, count(*) from orders o
    where orderdate >= '1993-07-01' and orderdate < '1993-10-01'
      and exists (from lineitem l where l.orderkey = o.orderkey and l.commitdate < l.receiptdate)
    group by all order by 1`,
  q5: `
    select n.name, sum(${REVENUE})
    from customer c join orders o using (custkey) join lineitem l using (orderkey)
      join supplier s using (suppkey, nationkey) join nation n using (nationkey) join region r using (regionkey)
    where r.name = 'ASIA' and o.orderdate >= '1994-01-01' and o.orderdate < '1995-01-01'
    group by all order by 2 desc`,
  q6: `
    select sum(extendedprice * discount) from lineitem
    where shipdate >= '1994-01-01' and shipdate < '1995-01-01' and discount between 0.05 and 0.07 and quantity < 24`,
  q7: `
    select n1.name, n2.name, year(l.shipdate), sum(${REVENUE})
    from supplier s join lineitem l using (suppkey) join orders o using (orderkey) join customer c using (custkey)
      join nation n1 on n1.nationkey = s.nationkey join nation n2 on n2.nationkey = c.nationkey
    where l.shipdate between '1995-01-01' and '1996-12-31'
      and (n1.name = 'FRANCE' and n2.name = 'GERMANY' or n1.name = 'GERMANY' and n2.name = 'FRANCE')
    group by all order by 1, 2, 3`,
  q8: `
    select year(o.orderdate), sum(if(n2.name = 'BRAZIL', ${REVENUE}, 0)) / sum(${REVENUE})
    from part p join lineitem l using (partkey) join supplier s using (suppkey) join orders o using (orderkey)
      join customer c using (custkey) join nation n1 on n1.nationkey = c.nationkey join region r using (regionkey)
      join nation n2 on n2.nationkey = s.nationkey
    where r.name = 'AMERICA' and o.orderdate between '1995-01-01' and '1996-12-31' and p.type = 'ECONOMY ANODIZED STEEL'
    group by all order by 1`,
  q9: `
    select n.name, year(o.orderdate), sum(${REVENUE} - ps.supplycost * l.quantity)
    from part p join lineitem l using (partkey) join supplier s using (suppkey)
      join partsupp ps using (partkey, suppkey) join orders o using (orderkey) join nation n using (nationkey)
    where p.name like '%green%' group by all order by 1, 2 desc`,
  q10: `
    select custkey, c.name, sum(${REVENUE}), c.acctbal, n.name, c.address, c.phone, c.comment
    from customer c join orders o using (custkey) join lineitem l using (orderkey) join nation n using (nationkey)
    where o.orderdate >= '1993-10-01' and o.orderdate < '1994-01-01' and l.returnflag = 'R'
    group by all order by 3 desc limit 20`,
  q11: `
    with stock as (
      select partkey, supplycost * availqty as worth
      from partsupp join supplier using (suppkey) join nation n using (nationkey) where n.name = 'GERMANY')
    select partkey, sum(worth) from stock group by all
    having sum(worth) > (select sum(worth) * 0.0001 from stock) order by 2 desc, 1`,
  q12: `
    select shipmode, count_if(orderpriority in ('1-URGENT', '2-HIGH')), count_if(orderpriority not in ('1-URGENT', '2-HIGH'))
    from orders join lineitem using (orderkey)
    where shipmode in ('MAIL', 'SHIP') and commitdate < receiptdate and shipdate < commitdate
      and receiptdate >= '1994-01-01' and receiptdate < '1995-01-01'
    group by all order by 1`,
  q13: `
    select placed, count(*) from (
      select c.custkey, count(o.orderkey) as placed
      from customer c left join orders o on o.custkey = c.custkey and o.comment not like '%special%requests%'
      group by all)
    group by all order by 2 desc, 1 desc`,
  q14: `
    select 100 * sum(if(p.type like 'PROMO%', ${REVENUE}, 0)) / sum(${REVENUE})
    from lineitem l join part p using (partkey) where l.shipdate >= '1995-09-01' and l.shipdate < '1995-10-01'`,
  q15: `
    with revenues as materialized (
      select suppkey, sum(${REVENUE}) as total from lineitem l
      where shipdate >= '1996-01-01' and shipdate < '1996-04-01' group by all)
    select suppkey, name, address, phone, total from supplier join revenues using (suppkey)
    where total = (select max(total) from revenues) order by 1`,
  q16: `
    select brand, type, size, count(distinct suppkey) from partsupp join part using (partkey)
    where brand <> 'Brand#45' and type not like 'MEDIUM POLISHED%' and size in (49, 14, 23, 45, 19, 3, 36, 9)
      and suppkey not in (select suppkey from supplier where comment like '%Customer%Complaints%')
    group by all order by 4 desc, 1, 2, 3`,
  q17: `
    select sum(l.extendedprice) / 7 from lineitem l join part p using (partkey)
    where p.brand = 'Brand#23' and p.container = 'MED BOX'
      and l.quantity < (select 0.2 * avg(quantity) from lineitem other where other.partkey = p.partkey)`,
  q18: `
    select c.name, custkey, orderkey, o.orderdate::text, o.totalprice, sum(l.quantity)
    from customer c join orders o using (custkey) join lineitem l using (orderkey)
    where orderkey in (select orderkey from lineitem group by all having sum(quantity) > 250)
    group by all order by 5 desc, 4 limit 100`,
  q19: `
    select sum(${REVENUE}) from lineitem l join part p using (partkey)
    where shipmode in ('AIR', 'AIR REG') and shipinstruct = 'DELIVER IN PERSON' and (
      brand = 'Brand#12' and container in ('SM CASE', 'SM BOX', 'SM PACK', 'SM PKG')
        and quantity between 1 and 11 and size between 1 and 5
      or brand = 'Brand#23' and container in ('MED BAG', 'MED BOX', 'MED PKG', 'MED PACK')
        and quantity between 10 and 20 and size between 1 and 10
      or brand = 'Brand#34' and container in ('LG CASE', 'LG BOX', 'LG PACK', 'LG PKG')
        and quantity between 20 and 30 and size between 1 and 15)`,
  q20: `
    select s.name, s.address from supplier s join nation n using (nationkey)
    where n.name = 'CANADA' and s.suppkey in (
      select suppkey from partsupp ps
      where partkey in (select partkey from part where part.name like 'forest%') and availqty > (
        select 0.5 * sum(quantity) from lineitem l
        where l.partkey = ps.partkey and l.suppkey = ps.suppkey and shipdate >= '1994-01-01' and shipdate < '1995-01-01'))
    order by 1`,
  q21: `
    select s.name, count(*)
    from supplier s join lineitem l using (suppkey) join orders o using (orderkey) join nation n using (nationkey)
    where o.orderstatus = 'F' and l.receiptdate > l.commitdate and n.name = 'SAUDI ARABIA'
      and exists (from lineitem other where other.orderkey = l.orderkey and other.suppkey <> l.suppkey)
      and not exists (
        from lineitem late
        where late.orderkey = l.orderkey and late.suppkey <> l.suppkey and late.receiptdate > late.commitdate)
    group by all order by 2 desc, 1 limit 100`,
  q22: `
    select phone[:2], count(*), sum(acctbal) from customer c
    where phone[:2] in ${CODES}
      and acctbal > (select avg(acctbal) from customer where acctbal > 0 and phone[:2] in ${CODES})
      and not exists (from orders o where o.custkey = c.custkey)
    group by all order by 1`,
};
