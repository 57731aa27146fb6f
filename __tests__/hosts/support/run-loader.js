// Usage: node run-loader.js < STEPS_AS_JSON. Plays the bundler, whose alias `@/` is the current folder.
const fs = require('node:fs');
const path = require('node:path');
const loader = require('oql.macro/loader');

function load({ file = 'input.js', code, map, context: given }) {
  const watched = new Set();
  return new Promise((resolve) => {
    const context = {
      ...given,
      resourcePath: path.resolve(file),
      async: () => (error, code, map) => resolve({ error: error?.message, code, map, watched: [...watched] }),
      addDependency: (dependency) => watched.add(path.relative('.', dependency)),
      getResolve: () => async (_, request) => require.resolve(request.replace(/^@/, process.cwd())),
    };
    loader.call(context, code, map);
  });
}

async function main() {
  const results = [];
  for (const [index, step] of JSON.parse(fs.readFileSync(0, 'utf8')).entries()) {
    for (const [name, text] of Object.entries(step.write ?? {})) {
      fs.mkdirSync(path.dirname(name), { recursive: true });
      fs.writeFileSync(name, text);
      // Steps follow each other faster than the file system's clock ticks.
      fs.utimesSync(name, index, index);
    }
    results.push(await load(step));
  }
  console.log(JSON.stringify(results));
}

main();
