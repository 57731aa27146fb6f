// Reads cases from standard input. Writes the files of each, compiles its input, runs it, and prints the outcomes.
// Macros are loaded by Node.js here, as in a real build: Jest has a module system of its own.
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { run } = require('../../support/compile.js');

function build({ folder, files = {}, input, filename = 'input.js', plugin = 'oql.macro/babel', ...options }) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.resolve(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  }
  const file = path.resolve(folder, filename);
  globalThis.executed = [];
  // An import that the build has left gives its own name, so only the build can have run a module.
  const imported = [];
  function require(source) {
    if (source.endsWith('/runtime')) return createRequire(file)(source);
    imported.push(source);
    return source;
  }
  try {
    const value = run(input, { filename: file, plugin, globals: { require }, ...options }).default;
    return { value, imported, executed: globalThis.executed };
  } catch ({ code, message, reason, line, column }) {
    return { error: { code, message, reason, line, column } };
  }
}

console.log(JSON.stringify(JSON.parse(fs.readFileSync(0, 'utf8')).map(build)));
