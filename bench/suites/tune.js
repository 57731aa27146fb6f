// The speed suite with only the table of targets. options.js gives it quicker defaults.
export { measure } from '../harness/rounds.js';
export { targetReport as report } from '../report/targets.js';
