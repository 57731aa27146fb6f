import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { compileModule } from '../harness/compile.js';
import { bytes, table } from '../report/format.js';

export function measure() {
  const probes = fileURLToPath(compileModule('suites/memory-probes.js'));
  // With one thread, no compiler or collector is still at work when memory is read.
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', '--single-threaded', probes], { encoding: 'utf8' }));
}

export const report = (results) => [
  table(
    ['Query', 'Measured', 'Rows', 'Held, from an array', 'Held, from a generator'],
    results.map(({ title, moment, rows, array, generator }) => [
      title,
      moment,
      rows.toLocaleString('en'),
      bytes(array),
      bytes(generator),
    ]),
  ),
];
