const path = require('node:path');
const { Project } = require('../support/pack.js');

test('in Node.js, import and require of both names give one runtime', () => {
  const script = `
    const names = ['oql.macro/runtime', 'pipe.macro/runtime'];
    Promise.all(names.map((name) => import(name))).then((imported) => {
      const copies = new Set([...imported, ...names.map((name) => require(name))].map(({ Pipe }) => Pipe));
      console.log([...copies].map((copy) => typeof copy).join());
    });`;
  expect(new Project(path.join(__dirname, '../..')).run('node', ['--eval', script])).toBe('function\n');
});
