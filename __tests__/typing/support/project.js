// Projects that have the packed package and one version of TypeScript installed.
const fs = require('node:fs');
const path = require('node:path');
const { createProject } = require('../../support/pack.js');

const folderOf = (name) => path.dirname(require.resolve(`${name}/package.json`));
const TYPESCRIPTS = {
  4.9: folderOf('typescript-4'),
  5.9: folderOf('typescript-5'),
  6: folderOf('typescript'),
  7: folderOf('typescript-7'),
};

const compilerOptions = {
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  strict: true,
  types: [],
  skipLibCheck: true,
};

let project;

/** The same project on each call, with this version of TypeScript. */
function projectWith(version) {
  project ??= createProject();
  const installed = project.path('node_modules/typescript');
  fs.rmSync(installed, { recursive: true, force: true });
  const original = TYPESCRIPTS[version];
  // tsserver looks for plugins beside its real path; TypeScript 7 looks there for its binary.
  if (version === '7') fs.symlinkSync(original, installed, 'junction');
  else fs.cpSync(original, installed, { recursive: true });
  return project;
}

/** Writes a folder with its own tsconfig.json into the project. */
function writeFolder(name, files, options = {}) {
  fs.rmSync(project.path(name), { recursive: true, force: true });
  const all = { 'tsconfig.json': { compilerOptions: { ...compilerOptions, ...options } }, ...files };
  project.write(Object.fromEntries(Object.entries(all).map(([file, content]) => [`${name}/${file}`, content])));
}

/** Reads source in which `«…»` marks spans, and gives the plain text and the place of each, counted from 1. */
function marked(source) {
  const text = source.replace(/[«»]/g, '');
  const marks = [...source.matchAll(/«(.*?)»/gs)].map(({ index, 1: token }, count) => {
    const lines = text
      .slice(0, index - 2 * count)
      .replace('\uFEFF', '')
      .split('\n');
    return { line: lines.length, offset: lines.at(-1).length + 1, token };
  });
  return { text, marks };
}

module.exports = { TYPESCRIPTS, projectWith, writeFolder, marked };
