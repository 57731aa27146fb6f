-- Makes a table of made-up orders, the same ones every time.
-- Usage: psql -v rows=1000000 -f examples/postgres/orders.sql
create table orders as
select id, 1 + id % 7 as store_id, 1 + id % 997 * 31 % 997 as amount, md5(id::text) as reference
from generate_series(1, :rows) as id;

alter table orders add primary key (id);
