// What passes the check is in ../types/early-returns.ts. Here are the errors, and the types of other libraries.
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('../../support/compile.js');
const { cleanUp } = require('../../support/pack.js');
const { positionsIn } = require('../support/checker.js');
const { projectWith, writeFolder, marked } = require('../support/project.js');
const { startServer } = require('../support/tsserver.js');

afterAll(cleanUp);

const PRELUDE = `import { orReturn, pipe, pipeRes, someOrReturn } from 'pipe.macro';
import { ok, type Result } from 'pipe.macro/runtime';
declare const parsed: Result<number, 'syntax'>;
declare function check(n: number): Result<Date, 'range'>;
`;
const MACRO_ERROR = 990001;

/** Each has an error with this number at each of its marks, and no other. */
const MISTAKES = [
  [2322, "(): Result<Date, 'range'> => check(«orReturn»(parsed))"],
  [2322, 'async (): Promise<{\n ok: true }> => { «orReturn»(\nparsed,\n); return ok(); }'],
  [2322, '(): void => { pipe`parsed |> «orReturn»`; }'],
  [2322, '(text?: string): number => «someOrReturn»(text).length'],
  [2322, 'const «n»: number = (() => orReturn(parsed))()'],
  [2345, '() => orReturn(«1»)'],
  [2345, "(): Result<void, 'syntax'> => ok(void orReturn(«Promise».resolve(parsed)))"],
  [2339, '() => orReturn(parsed).«length»'],
  [2322, "import oql from 'oql.macro'; (): number => oql`from n in [1] take «orReturn»(parsed) select n`.sum()"],
  [
    2322,
    "import oql from 'oql.macro'; (): void => { for (const r of oql`from r in [parsed] select r`) «orReturn»(r); }",
  ],
  [MACRO_ERROR, "import oql from 'oql.macro'; () => oql`from r in [parsed] select «orReturn»(r)`"],
  [MACRO_ERROR, '«orReturn»(parsed); [1].forEach(() => «someOrReturn»(1))'],
];

const JAVASCRIPT = `const { orReturn } = require('pipe.macro');
/** @returns {number} */
exports.half = (/** @type {import('pipe.macro/runtime').Result<number>} */ r) => «orReturn»(r) / 2;`;

const HEADS = ['parsed |> check', 'ok(1) |> check', 'parsed |> n => check(n + 1)', 'parsed |> .toFixed() |> ok'];

describe.each(['5.9', '6', '7'])('oql-check on TypeScript %s', (version) => {
  let project;
  beforeAll(() => {
    project = projectWith(version);
  });
  const check = (folder) => project.attempt('oql-check', ['-p', folder]).stdout;

  test('reports a failure that does not fit, at its call', () => {
    const cases = [
      ...MISTAKES.map(([code, source], index) => [`case${index}.ts`, `${PRELUDE}${source};\n`, code]),
      ['plain.cjs', JAVASCRIPT, 2322],
    ].map(([name, source, code]) => ({ name, code, ...marked(source) }));
    writeFolder('mistakes', Object.fromEntries(cases.map(({ name, text }) => [name, text])), { checkJs: true });

    const output = check('mistakes');
    const expected = cases.flatMap(({ name, code, marks }) =>
      marks.map(({ line, offset }) => `${name} ${line} ${offset} ${code}`),
    );
    expect(positionsIn(output)).toEqual(expected.sort());
    expect(output).not.toContain('__oql');
  });

  test('shows how to unwrap the head of a pipeRes, if that is a Result', () => {
    const sites = [...HEADS, "'1' |> check"].map((text) => `pipeRes\`${text}\`;`);
    writeFolder('heads', { 'a.ts': PRELUDE + sites.join('\n') });
    const errors = check('heads').match(/error TS.*/g);
    expect(errors.map((error) => error.includes('r |> % |> f'))).toEqual([...HEADS.map(() => true), false]);
  });

  test('without noImplicitAny, checks a declared type and invents no error', () => {
    const source = `${PRELUDE}export const n = (() => ok(orReturn(parsed)))().ok;\n(): number => orReturn(parsed);`;
    writeFolder('loose', { 'a.ts': source }, { noImplicitAny: false });
    expect(positionsIn(check('loose'))).toEqual(['a.ts 6 15 2322']);
  });

  test("a library's type holds that library's failures", () => {
    const libraries = path.join(root, '__tests__/pipeline/libraries');
    writeFolder('libraries', { 'a.mts': fs.readFileSync(path.join(libraries, 'declared.mts'), 'utf8') });
    fs.symlinkSync(path.join(libraries, 'node_modules'), project.path('libraries/node_modules'), 'junction');
    expect(project.attempt('oql-check', ['-p', 'libraries'])).toMatchObject({ status: 0, stdout: '' });
  });
});

test('the editor shows the failure in an inferred type, and the error of a declared one', async () => {
  const project = projectWith('6');
  const { text, marks } = marked(`${PRELUDE}export const «f» = () => ok(orReturn(parsed));
export const g = (): number => «orReturn»(parsed);`);
  writeFolder('app', { 'main.ts': text }, { module: 'preserve', plugins: [{ name: 'oql.macro/typescript' }] });
  const file = project.path('app/main.ts');
  const server = startServer(project);
  try {
    await server.request('updateOpen', { openFiles: [{ file, fileContent: text }] });
    const { displayString } = await server.request('quickinfo', { file, ...marks[0] });
    expect(displayString).toMatch(/Ok<number>/);
    expect(displayString).toMatch(/Err<"syntax">/);
    const errors = await server.request('semanticDiagnosticsSync', { file });
    expect(errors.map(({ start }) => start)).toEqual([{ line: marks[1].line, offset: marks[1].offset }]);
  } finally {
    await server.stop();
  }
});
