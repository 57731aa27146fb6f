import fs from 'node:fs';
import os from 'node:os';
import { inBench } from '../harness/paths.js';

const inDocs = (file) => inBench('../docs', file);

function provenance(suite) {
  const cores = os.availableParallelism();
  const memory = Math.round(os.totalmem() / 2 ** 30);
  const hardware = `${os.cpus()[0].model.trim()}, ${cores} cores, ${memory} GiB, ${os.type()} ${os.arch()}`;
  const command = suite === 'tpch' ? 'tpch --data <folder>' : suite;
  return `Measured by \`npm run bench -- ${command} --write\` on ${hardware}, Node.js ${process.versions.node}.`;
}

/** Replaces what stands between `<!-- suite -->` and `<!-- /suite -->` in docs/performance.md. */
export function writeRegion(suite, blocks) {
  const file = inDocs('performance.md');
  const page = fs.readFileSync(file, 'utf8');
  const region = new RegExp(`(<!-- ${suite} -->).*(<!-- /${suite} -->)`, 's');
  if (!region.test(page)) throw new Error(`${file} needs the lines <!-- ${suite} --> and <!-- /${suite} -->.`);
  fs.writeFileSync(
    file,
    page.replace(region, (_, open, close) => [open, ...blocks, provenance(suite), close].join('\n\n')),
  );
}

/** Saves the chart beside the page, and gives the Markdown that shows it. */
export function writeChart(svg) {
  fs.writeFileSync(inDocs('performance.svg'), svg);
  return '![The time of each alternative as a multiple of the macro’s, by geometric mean](performance.svg)';
}
