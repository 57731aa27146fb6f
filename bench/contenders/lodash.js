import _ from 'lodash';
import { arrayOf, promiseOf, streamOf } from '../workloads/sources.js';
import { calibrate, centre, clamp, quantise, sumOf } from '../workloads/stages.js';

// A chain, so that lodash can apply its shortcut fusion.
const bulk = (orders) => _(orders).filter((o) => o.quantity > 10);

export const filterMap = ({ orders }) =>
  bulk(orders)
    .map((o) => ({ id: o.id, net: o.price * o.quantity }))
    .value();

export function iterate({ orders }) {
  let total = 0;
  for (const net of bulk(orders)
    .map((o) => o.price * o.quantity)
    .value())
    total += net;
  return total;
}

export function topThree({ orders, customers }) {
  const byId = _.keyBy(customers, (c) => c.id);
  return _(orders)
    .filter((o) => byId[o.customerId]?.country === 'US')
    .map((o) => ({ name: byId[o.customerId].name, net: o.price * o.quantity }))
    .orderBy((row) => row.net, 'desc')
    .take(3)
    .value();
}

export function join({ orders, customers }) {
  const byId = _.keyBy(customers, (c) => c.id);
  return _(orders)
    .filter((o) => o.customerId in byId)
    .map((o) => ({ id: o.id, name: byId[o.customerId].name }))
    .value();
}

export const groupSum = ({ orders }) =>
  _(orders)
    .groupBy((o) => o.sku)
    .map((group, sku) => ({ sku, revenue: _.sumBy(group, (o) => o.price) }))
    .value();

export const groupByPair = ({ orders }) =>
  _(orders)
    .groupBy((o) => `${o.region}|${o.sku}`)
    .map((group) => ({ region: group[0].region, sku: group[0].sku, revenue: _.sumBy(group, (o) => o.price) }))
    .value();

export const sortByInteger = ({ players }) => _.sortBy(players, (p) => p.points);
export const sortByFloat = ({ players }) => _.sortBy(players, (p) => p.rating);
export const sortByDate = ({ players }) => _.sortBy(players, (p) => p.joined.getTime());
export const sortByTwo = ({ players }) => _.sortBy(players, [(p) => p.team, (p) => p.points]);

export const sortByName = ({ people }) => _.sortBy(people, (p) => p.name);

export { filterMap as storedArray, join as joinByWhere };

export const storedChain = ({ orders }) =>
  bulk(orders)
    .map((o) => ({ id: o.id, net: o.price * o.quantity }))
    .filter((row) => row.net > 50_000)
    .map((row) => row.id)
    .value();

const dearest = (orders, count) =>
  _.take(
    _.orderBy(orders, (o) => o.price, 'desc'),
    count,
  );

export const storedTopTen = ({ orders }) => dearest(orders, 10);

export function joinThenFilter({ orders, customers }) {
  const byId = _.keyBy(
    _.filter(customers, (c) => c.tier === 0),
    (c) => c.id,
  );
  return _(orders)
    .filter((o) => o.price > 9800 && o.customerId in byId)
    .map((o) => ({ id: o.id, name: byId[o.customerId].name }))
    .value();
}

export function spendOfEach({ orders, customers }) {
  const byCustomer = _.groupBy(orders, (o) => o.customerId);
  return _.map(customers, (c) => _.sumBy(byCustomer[c.id], (o) => o.price));
}

export const groupByInteger = ({ orders }) =>
  _.map(
    _.groupBy(orders, (o) => o.customerId),
    (group) => ({ customerId: group[0].customerId, revenue: _.sumBy(group, (o) => o.price) }),
  );

export const distinctStrings = ({ orders }) => _.uniq(_.map(orders, (o) => o.sku));

export const bestTwoOfEach = ({ orders }) =>
  _.map(
    _.groupBy(orders, (o) => o.sku),
    (group, sku) => ({ sku, best: _.map(dearest(group, 2), (o) => o.id) }),
  );

export const sumOfPromise = async ({ orders }) => bulk(await promiseOf(orders)).sumBy((o) => o.price);

export const sumOfStream = async ({ orders }) => sumOfPromise({ orders: await arrayOf(streamOf(orders)) });

const convert = _.flow(calibrate, clamp, quantise, centre);
export const plainPipeline = ({ readings }) => sumOf(readings, convert);
