import { readOptions, USAGE } from './options.js';
import { chart } from './report/chart.js';
import { writeChart, writeRegion } from './report/page.js';

/** A suite is a module with `measure(options)`, and `report(results)`, which gives blocks of Markdown. */
async function runSuite(name, options) {
  const suite = await import(`./suites/${name}.js`);
  const progress = (step) => console.error(`${name}: ${step}`);
  const results = await suite.measure({ ...options, progress });
  const markdownOf = (showsTargets) => suite.report(results, { showsTargets }).filter(Boolean).join('\n\n');
  console.log(options.json ? JSON.stringify(results) : `\n${markdownOf(true)}\n`);
  const markdown = markdownOf(false);
  if (options.write) writeRegion(name, name === 'speed' ? [writeChart(chart(results)), markdown] : [markdown]);
}

try {
  const options = readOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  else for (const name of options.suites) await runSuite(name, options);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
