const fs = require('node:fs');
const path = require('node:path');
const { root } = require('../support/compile.js');
const { cleanUp, temporaryFolder } = require('../support/pack.js');
const { runSample, samplesOf } = require('./samples.js');

const pages = ['.', 'docs']
  .filter((folder) => fs.existsSync(path.join(root, folder)))
  .flatMap((folder) => fs.readdirSync(path.join(root, folder)).map((name) => path.join(folder, name)))
  .filter((page) => page.endsWith('.md'));

function folderWithPackages() {
  const folder = temporaryFolder('samples');
  fs.symlinkSync(path.join(root, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  return folder;
}

afterAll(cleanUp);

for (const page of pages) {
  let folder;
  for (const sample of samplesOf(fs.readFileSync(path.join(root, page), 'utf8'))) {
    test(`${page}:${sample.line}`, () => runSample(sample, (folder ??= folderWithPackages())));
  }
}

describe('the check of a sample', () => {
  const check = (code) => runSample(samplesOf(`Text\n\n\`\`\`ts\n${code}\n\`\`\`\n`)[0], folderWithPackages());

  test.each([
    ['1 + 1; // => N'],
    ['const sum: number = 1 + 1; // => N'],
    ['console.log(await Promise.resolve(2)); // => N'],
    ['[1, 2];\n// => [\n//   1, N,\n// ]'],
  ])('takes the right value and refuses a wrong one: %j', async (code) => {
    await check(code.replace('N', '2'));
    await expect(check(code.replace('N', '3'))).rejects.toThrow('toEqual');
  });

  test.each([
    ['if (Date.now() < 0) {\n  1; // => 1\n}', 'never run'],
    ['[1, // => 1\n  2];', 'No expression'],
    ['1; // => about one', 'not a JavaScript value'],
  ])('refuses a value that it cannot check: %j', (code, message) => expect(check(code)).rejects.toThrow(message));
});
