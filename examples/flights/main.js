import { table } from '../table';
import { checkAirport, checkAirports } from './check-airports';
import { airports, flights } from './data';
import { busiestAirports, leastPunctualStates, longestDelays } from './questions';

const count = (rows) => rows.length.toLocaleString('en-US');
const section = (title, body) => console.log(`\n${title}\n\n${body.replace(/^/gm, '  ')}`);
const outcome = (result) => (result.ok ? `ok   ${JSON.stringify(result.value)}` : `err  ${result.error}`);

console.log(`${count(flights)} U.S. flights of early 2001, and ${count(airports)} airports.`);
console.log('The queries are in examples/flights/questions.js, the pipeline in examples/flights/check-airports.js.');

section('The busiest airports (group, join, sort, top 10)', table(busiestAirports(flights, airports)));
section('The longest delays (two joins, sort, top 10)', table(longestDelays(flights, airports)));
section(
  'The states whose flights are most often 15 minutes late or more (join, group, filter, sort, top 10)',
  table(leastPunctualStates(flights, airports)),
);
section(
  'Checking airport records with pipeRes, which stops at the first bad one',
  `first record  ${outcome(checkAirport(airports[0]))}\nwhole file    ${outcome(checkAirports(airports))}`,
);

console.log('\nData: U.S. Bureau of Transportation Statistics and Federal Aviation Administration, via vega-datasets.');
