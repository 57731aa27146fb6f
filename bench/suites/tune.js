// The speed suite with only the table of targets. options.js gives it quicker defaults.
import { measureInRounds } from '../harness/rounds.js';

export const measure = (options) => measureInRounds(options, () => true);

export { targetReport as report } from '../report/targets.js';
