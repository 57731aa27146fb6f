// Keeps the compiler and the translation in step: whatever the first accepts, the second must check without an error.
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('../../support/compile.js');
const { listFixtures } = require('../../support/fixtures.js');
const { Project, temporaryFolder, cleanUp } = require('../../support/pack.js');
const { TYPESCRIPTS } = require('../support/project.js');

afterAll(cleanUp);

const repeat = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join(' ');
const nested = (depth) => (depth === 0 ? 'x' : `(from x in [1] select ${nested(depth - 1)})`);

const AT_THE_LIMITS = `import oql from 'oql.macro';
import { pipe, pipeRes } from 'pipe.macro';
export const bindings: number[] = oql\`from x0 in [1] ${repeat(998, (i) => `let x${i + 1} = x${i} + 1`)} select x998\`.toArray();
export const shadows: number[] = oql\`from x in [1] ${repeat(998, () => 'let x = x + 1')} select x\`.toArray();
export const continued: number[] = oql\`from x in [1] ${repeat(998, () => 'select x + 1 into x')} select x\`.toArray();
export const filters: number[] = oql\`from x in [1] ${repeat(998, (i) => `where x > ${i}`)} select x\`.toArray();
export const subqueries = oql\`from x in [1] select ${nested(32)}\`;
export const stages: number = pipe\`1 ${repeat(1000, () => '|> % + 1')}\`;
const ok = (value: number) => ({ ok: true as const, value });
export const results = pipeRes\`1 ${repeat(1000, () => '|> ok')}\`;
`;

test.each(['5.9', '6', '7'])('every valid fixture, and text at the limits, checks on TypeScript %s', (version) => {
  const inputs = listFixtures().flatMap(({ isError, input }) => (isError ? [] : input));
  expect(inputs.length).toBeGreaterThan(0);
  const project = new Project(temporaryFolder('fixtures'));
  const compilerOptions = {
    target: 'es2023',
    lib: ['es2023'],
    module: 'preserve',
    types: [],
    strict: false,
    checkJs: true,
    jsx: 'preserve',
  };
  project.write({
    'limits.ts': AT_THE_LIMITS,
    'tsconfig.json': { compilerOptions, files: [...inputs, 'limits.ts'] },
  });
  fs.mkdirSync(project.path('node_modules'));
  const links = { typescript: TYPESCRIPTS[version], 'oql.macro': root, 'pipe.macro': path.join(root, 'macro/pipe') };
  for (const [name, target] of Object.entries(links))
    fs.symlinkSync(target, project.path('node_modules', name), 'junction');

  const { status, stdout, stderr } = project.attempt('node', [path.join(root, 'dist/typing/check/cli.js')]);
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: '', stderr: '' });
});
