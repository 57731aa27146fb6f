// Times `oql-check` against `tsc --noEmit` on a made-up project of 200 files, 50 of them with queries.
// Usage: npm run bench:types [-- ROUNDS]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { inBench } from './harness/paths.js';
import { median } from './harness/statistics.js';
import { writeProject } from './harness/typed-project.js';

const root = inBench('..');
const TYPESCRIPTS = [
  '__tests__/typing/node_modules/typescript-5',
  'node_modules/typescript',
  '__tests__/typing/node_modules/typescript-7',
].map((folder) => path.join(root, folder));

function secondsFor(args, cwd) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
  return (performance.now() - start) / 1000;
}

const rounds = Number(process.argv[2] ?? 7);
if (!(rounds >= 1)) throw new Error(`The number of rounds must be 1 or more, not ${process.argv[2]}.`);
console.log(
  `Medians of ${rounds} rounds. Node.js ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}\n`,
);
console.log('| TypeScript | `tsc --noEmit` | `oql-check` | Ratio |\n|---|---|---|---|');
for (const typescript of TYPESCRIPTS) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'oql-type-check-'));
  try {
    writeProject(folder, typescript);
    // The two take turns, so that a busy moment weighs on both.
    const times = Array.from({ length: rounds }, () => ({
      tsc: secondsFor([path.join(typescript, 'bin/tsc'), '--noEmit'], folder),
      check: secondsFor([path.join(root, 'dist/typing/check/cli.js')], folder),
    }));
    const [tsc, check] = ['tsc', 'check'].map((name) => median(times.map((time) => time[name])));
    const { version } = JSON.parse(fs.readFileSync(path.join(typescript, 'package.json'), 'utf8'));
    console.log(`| ${version} | ${tsc.toFixed(2)} s | ${check.toFixed(2)} s | ${(check / tsc).toFixed(2)} |`);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
