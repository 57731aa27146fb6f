import { OTHER } from './contenders/index.js';
import { readOptions, USAGE } from './options.js';
import { duration } from './report/format.js';
import { writeChart, writeRegion } from './report/page.js';

/**
 * A suite is a module with `measure(options)`, which gives a list of results, and `report(results, { showsTargets })`,
 * which gives blocks of Markdown. It may have `chart(results)`. A result may list the cells that failed.
 */
async function runSuite(name, options) {
  const suite = await import(`./suites/${name}.js`);
  const progress = (step) => console.error(`${name}: ${step}`);
  const start = performance.now();
  const results = await suite.measure({ ...options, progress });
  progress(`took ${duration(performance.now() - start)}`);
  const blocksOf = (showsTargets) => suite.report(results, { showsTargets }).filter(Boolean);
  console.log(options.json ? JSON.stringify(results) : `\n${blocksOf(true).join('\n\n')}\n`);
  if (options.write) {
    writeRegion(name, [...(suite.chart ? [writeChart(suite.chart(results))] : []), ...blocksOf(false)]);
  }
  for (const { workload, contender, message } of results.flatMap(({ failures = [] }) => failures)) {
    console.error(`${workload}: ${contender} fails: ${message}`);
    // Another checkout may well lack the syntax of a workload.
    if (contender !== OTHER) process.exitCode = 1;
  }
}

try {
  const options = readOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  else for (const name of options.suites) await runSuite(name, options);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
