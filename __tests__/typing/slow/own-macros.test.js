const fs = require('node:fs');
const path = require('node:path');
const { samplesOf } = require('../../docs/samples.js');
const { root } = require('../../support/compile.js');
const { Project, temporaryFolder, cleanUp } = require('../../support/pack.js');
const { positionsIn } = require('../support/checker.js');
const { TYPESCRIPTS } = require('../support/project.js');

afterAll(cleanUp);

const manual = fs.readFileSync(path.join(root, 'docs/toolkit.md'), 'utf8');
const samples = samplesOf(manual.replaceAll('```ts fragment', '```ts'));
const filesOfManual = (...names) =>
  Object.fromEntries(names.map((name) => [name, samples.find(({ fileName }) => fileName === name).code]));
const [JSDOC] = /\/\*\* @type .*? \*\//.exec(manual);

const TOOLS = {
  tsc: 'node_modules/typescript/bin/tsc',
  'oql-check': path.join(root, 'dist/typing/check/cli.js'),
};

describe.each(['5.9', '7'])('on TypeScript %s', (version) => {
  function errorsOf(tool, files, options) {
    const project = new Project(temporaryFolder('own-macros'));
    const compilerOptions = { target: 'es2022', module: 'nodenext', strict: true, types: [], skipLibCheck: true };
    project.write({
      ...files,
      'tsconfig.json': { compilerOptions: { ...compilerOptions, noEmit: true, ...options }, files: ['main.ts'] },
    });
    fs.mkdirSync(project.path('node_modules'));
    fs.symlinkSync(TYPESCRIPTS[version], project.path('node_modules/typescript'), 'junction');
    fs.symlinkSync(root, project.path('node_modules/oql.macro'), 'junction');
    const { stdout, stderr } = project.attempt('node', [TOOLS[tool]]);
    expect(stderr).toBe('');
    return positionsIn(stdout);
  }

  test.each(Object.keys(TOOLS))("%s gives a call site the macro's type, from TypeScript or a declaration", (tool) => {
    const files = {
      ...filesOfManual('percent.macro.ts', 'choose.macro.js', 'choose.macro.d.ts'),
      'main.ts': `import { percent } from './percent.macro';
import choose from './choose.macro.js';
export const right: number[] = [percent\`take 1 of 2\`, choose<number>('give 1 unless 2 otherwise 3')];
export const wrong: string = percent\`take 1 of 2\`;
export const unsaid: number = choose\`give 1 unless 2 otherwise 3\`;
export const misnamed: string = choose<number>\`give 1 unless 2 otherwise 3\`;`,
    };
    expect(errorsOf(tool, files)).toEqual(['main.ts 4 14 2322', 'main.ts 5 14 2322', 'main.ts 6 14 2322']);
  });

  test.each(Object.keys(TOOLS))('%s takes a JavaScript macro under allowJs, with or without JSDoc', (tool) => {
    const { 'choose.macro.js': code } = filesOfManual('choose.macro.js');
    const files = {
      'plain.macro.js': code,
      'typed.macro.js': code.replace('module.exports', `${JSDOC}\n$&`),
      'main.ts': `import plain from './plain.macro.js';
import typed from './typed.macro.js';
export const right: number[] = [plain<number>\`give 1 unless 2 otherwise 3\`, typed\`give 1 unless 2 otherwise 3\`];
export const wrong: string = typed\`give 1 unless 2 otherwise 3\`;
export const misnamed: string = plain<number>\`give 1 unless 2 otherwise 3\`;`,
    };
    expect(errorsOf(tool, files, { allowJs: true })).toEqual(['main.ts 4 14 2322', 'main.ts 5 14 2322']);
  });

  test('oql-check reads the text of a TypeScript macro: its uses count, and its slips are errors', () => {
    const files = {
      ...filesOfManual('percent.macro.ts'),
      'main.ts': `import { percent } from './percent.macro.ts';
const share = 20;
export const used = percent\`take share of 45\`;
export const slip = percent\`take 20 off 45\`;`,
    };
    const options = { noUnusedLocals: true, allowImportingTsExtensions: true };
    expect(errorsOf('oql-check', files, options)).toEqual(['main.ts 4 37 990001']);
  });
});

test('the example in TypeScript checks under strict', () => {
  const { status, stdout } = new Project(root).attempt('node', [TOOLS['oql-check'], '-p', 'examples/macros']);
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
