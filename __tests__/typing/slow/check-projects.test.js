const fs = require('node:fs');
const path = require('node:path');
const { cleanUp } = require('../../support/pack.js');
const { positionsIn, watch } = require('../support/checker.js');
const { projectWith, writeFolder } = require('../support/project.js');

afterAll(cleanUp);

const rows = (value) => `import oql from 'oql.macro';\nexport const rows = oql\`from x in [1] select ${value}\`;\n`;
const user = (from) => `import { rows } from '${from}';\nexport const all: number[] = rows.toArray();\n`;

let project;
const check = (...args) => project.attempt('oql-check', args);

/** Every file and folder below `folder`, with the content of the files. */
const contentsOf = (folder) =>
  fs.readdirSync(project.path(folder), { recursive: true, withFileTypes: true }).map((entry) => {
    const name = path.join(entry.parentPath, entry.name);
    return [name, entry.isFile() && fs.readFileSync(name, 'utf8')];
  });

function refer(folder, ...others) {
  const config = JSON.parse(fs.readFileSync(project.path(folder, 'tsconfig.json'), 'utf8'));
  project.write({ [`${folder}/tsconfig.json`]: { ...config, references: others.map((path) => ({ path })) } });
}

/** `app` refers to `middle`, and that to `base`, which it reaches as a workspace package through its outputs. */
function writeSolution(value) {
  fs.rmSync(project.path('solution'), { recursive: true, force: true });
  const manifest = { name: 'base', exports: { '.': { types: './dist/rows.d.ts', default: './dist/rows.js' } } };
  const library = { composite: true, outDir: 'dist' };
  writeFolder('solution/base', { 'rows.ts': rows(value), 'package.json': manifest }, library);
  writeFolder('solution/middle', { 'index.ts': "export { rows } from 'base';\n" }, library);
  writeFolder('solution/app', { 'user.ts': user('../middle/index.js') });
  refer('solution/middle', '../base');
  refer('solution/app', '../middle', '../base');
  project.write({ 'solution/tsconfig.json': { files: [], references: [{ path: 'app' }] } });
  fs.mkdirSync(project.path('solution/node_modules'));
  fs.symlinkSync(project.path('solution/base'), project.path('solution/node_modules/base'), 'junction');
}

describe.each(['5.9', '6', '7'])('oql-check --build on TypeScript %s', (version) => {
  beforeAll(() => {
    project = projectWith(version);
  });

  test('passes projects that refer to each other, and leaves no files', () => {
    writeSolution('x');
    const before = contentsOf('solution');
    expect(check('--build', 'solution', '--force', '--noEmit')).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(contentsOf('solution')).toEqual(before);
  });

  test('reports the typos of each project once', () => {
    writeSolution('x.age');
    project.write({ 'solution/app/own.ts': rows('x y') });
    const { status, stdout } = check('-b', 'solution/app', 'solution/middle/tsconfig.json');
    expect(positionsIn(stdout)).toEqual(['own.ts 2 48 990001', 'rows.ts 2 48 2339']);
    expect(status).not.toBe(0);
  });

  test('carries row types across projects, whatever tsc has built, and keeps that', () => {
    writeSolution('String(x)');
    project.run('node', ['node_modules/typescript/bin/tsc', '-b', 'solution']);
    const before = contentsOf('solution');
    expect(positionsIn(check('-b', 'solution').stdout)).toEqual(['user.ts 2 14 2322']);
    expect(check('-b', 'solution', '--clean')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/nothing to/),
    });
    expect(contentsOf('solution')).toEqual(before);
  });

  test('checks each project under its own options, also one that never emits', () => {
    const options = { noEmit: true, allowImportingTsExtensions: true };
    const loose = `${rows('x')}export const none = null;\n`;
    writeFolder('own/loose', { 'rows.ts': loose }, { ...options, composite: true, strict: false });
    const strict = "import { none } from '../loose/rows.ts';\nexport const n: number = none;\n";
    writeFolder('own/strict', { 'a.ts': strict, 'b.ts': rows('x.age') }, options);
    refer('own/strict', '../loose');
    expect(positionsIn(check('-b', 'own/strict').stdout)).toEqual(['b.ts 2 48 2339']);
  });

  test('fails on a missing project and on a circle', () => {
    writeSolution('x');
    refer('solution/base', '../middle');
    for (const [name, message] of [
      ['nowhere', /nowhere/],
      ['solution', /TS6202/],
    ]) {
      const { status, stdout } = check('-b', name);
      expect(stdout).toMatch(message);
      expect(status).not.toBe(0);
    }
  });

  if (version !== '6') return;
  test('follows an edit into the projects that depend on it, with --watch', async () => {
    writeSolution('x');
    const { nextRound, stop } = watch(project, ['-b', 'solution']);
    let saving;
    try {
      expect(await nextRound()).toEqual([]);
      // `tsc -b` says that it is watching before it is, and may miss the first save.
      saving = setInterval(() => project.write({ 'solution/base/rows.ts': rows('String(x)') }), 2000);
      expect(await nextRound()).toEqual(['user.ts 2 14 2322']);
    } finally {
      clearInterval(saving);
      await stop();
    }
    expect(fs.existsSync(project.path('solution/base/dist'))).toBe(false);
  });
});

describe('oql-check with a content mapper on TypeScript 7', () => {
  const contentMappers = [{ package: 'note-mapper', extensions: ['.note'] }];
  const ERRORS = ['count.note 1 14 2322', 'rows.ts 3 52 2339'];

  beforeAll(() => {
    project = projectWith('7');
    const exec = ['node', path.join(__dirname, '../support/note-mapper.js')];
    const manifest = { name: 'note-mapper', version: '1.0.0', typescript: { contentMapper: { exec } } };
    writeFolder('mapped', {
      'count.note': 'export const count: number = "1";\n',
      'rows.ts': `import { count } from './count.note';\n${rows('count.age')}`,
      'unused.ts': 'const spare = 1;\nexport {};\n',
    });
    const base = JSON.parse(fs.readFileSync(project.path('mapped/tsconfig.json'), 'utf8'));
    project.write({
      'node_modules/note-mapper/package.json': manifest,
      'mapped/tsconfig.json': { ...base, contentMappers },
      'mapped/tsconfig.heir.json': { extends: './tsconfig.json' },
    });
  });

  test.each([['-p mapped'], ['-p mapped/tsconfig.heir.json'], ['-b mapped']])('runs it for %s', (args) => {
    const before = contentsOf('mapped');
    const { status, stdout } = check(...args.split(' '), '--runExternalCode');
    expect(positionsIn(stdout)).toEqual(ERRORS);
    expect(status).toBe(2);
    expect(contentsOf('mapped')).toEqual(before);
  });

  test('takes further options', () => {
    const args = '-p mapped --runExternalCode --noUnusedLocals -t es2022 --lib es2023,dom'.split(' ');
    expect(positionsIn(check(...args).stdout)).toEqual([...ERRORS, 'unused.ts 1 7 6133']);
  });

  test('asks for the flag as tsc does', () => {
    const { status, stdout } = project.attempt('node', ['node_modules/typescript/bin/tsc', '--noEmit', '-p', 'mapped']);
    expect(stdout).toContain('--runExternalCode');
    expect(check('-p', 'mapped')).toMatchObject({ status, stdout });
  });
});
