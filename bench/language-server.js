// Times diagnostics after an edit, in `oql-lsp` and in the plain server of TypeScript 7, on a project of 200 files.
// Usage: npm run bench:lsp [-- ROUNDS]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { LanguageClient } from '../__tests__/typing/support/language-client.js';
import { inBench } from './harness/paths.js';
import { median } from './harness/statistics.js';
import { writeProject } from './harness/typed-project.js';

const TYPESCRIPT = inBench('../__tests__/typing/node_modules/typescript-7');
const SERVERS = [
  [path.join(TYPESCRIPT, 'bin/tsc'), '--lsp', '--stdio'],
  [inBench('../dist/typing/lsp/cli.js'), '--stdio'],
];

// Each edit makes a new mistake, which shows that the answer is about it. The plain server cannot see one in a query.
const inCode = (text, name) => text.replace('change.order.id', `change.order.${name}`);
const inQuery = (text, name) => text.replace('o.total desc', `o.${name} desc`);
const EDITS = [
  { title: 'In a query', file: 'module100.ts', edit: inQuery, reports: [false, true] },
  { title: 'Beside a query', file: 'module100.ts', edit: inCode, reports: [true, true] },
  { title: 'In a file without macros', file: 'module101.ts', edit: inCode, reports: [true, true] },
];

async function timeDiagnostics(client, file, text) {
  const start = performance.now();
  await client.write(file, text);
  const { items } = await client.ask('diagnostic', file);
  return { time: performance.now() - start, messages: items.map(({ message }) => message).join('\n') };
}

function printRow(title, [plain, ours]) {
  const cells = [...[plain, ours, ours - plain].map((time) => `${time.toFixed(0)} ms`), (ours / plain).toFixed(2)];
  console.log(`| ${title} | ${cells.join(' | ')} |`);
}

const rounds = Number(process.argv[2] ?? 41);
if (!(rounds >= 1)) throw new Error(`The number of rounds must be 1 or more, not ${process.argv[2]}.`);
console.log(
  `Medians of ${rounds} edits. Node.js ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}\n`,
);
console.log('| Diagnostics after an edit | `tsc --lsp` | `oql-lsp` | More | Ratio |\n|---|---|---|---|---|');

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'oql-language-server-')));
const textOf = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
const clients = [];
try {
  writeProject(folder, TYPESCRIPT);
  const startTimes = [];
  for (const args of SERVERS) {
    const start = performance.now();
    const client = new LanguageClient(args, folder);
    clients.push(client);
    await client.initialize({ textDocument: { diagnostic: {} } });
    await timeDiagnostics(client, EDITS[0].file, textOf(EDITS[0].file));
    startTimes.push(performance.now() - start);
  }

  for (const { title, file, edit, reports } of EDITS) {
    const times = clients.map(() => []);
    for (let round = 0; round < rounds; round++) {
      // The two take turns, so that a busy moment weighs on both.
      for (const [index, client] of clients.entries()) {
        const name = `missing${round}`;
        const { time, messages } = await timeDiagnostics(client, file, edit(textOf(file), name));
        if (messages.includes(`'${name}'`) !== reports[index]) throw new Error(`${title}, a wrong answer: ${messages}`);
        times[index].push(time);
      }
    }
    printRow(title, times.map(median));
  }
  printRow('(From the start to the first answer, once)', startTimes);
} finally {
  await Promise.all(clients.map((client) => client.stop()));
  fs.rmSync(folder, { recursive: true, force: true });
}
