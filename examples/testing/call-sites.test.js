import { pluginTester } from 'babel-plugin-tester';
import path from 'node:path';
import plugin from 'oql.macro/babel';

pluginTester({
  plugin,
  // No presets and no formatter, so that the snapshots show the expansion and nothing else.
  babelOptions: {
    configFile: false,
    babelrc: false,
    overrides: [
      { test: /\.ts$/, parserOpts: { plugins: ['typescript'] } },
      { test: /\.tsx$/, parserOpts: { plugins: ['typescript', 'jsx'] } },
      { test: /\.jsx?$/, parserOpts: { plugins: ['jsx'] } },
    ],
  },
  formatResult: (code) => code,
  // Each folder holds a code.js or code.ts, and the output file that the first run writes beside it.
  fixtures: path.join(__dirname, 'fixtures'),
  tests: {
    'a misspelt clause does not compile': {
      code: "import oql from 'oql.macro'; oql`from o in orders wheere o.paid select o`;",
      throws: 'Did you mean `where`?',
    },
  },
});
