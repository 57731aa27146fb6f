// Usage: node webpack.js ENTRY [TS_LOADER_OPTIONS_AS_JSON]
const webpack = require('webpack');

const [entry, options = '{}'] = process.argv.slice(2);
const rules = [
  { resourceQuery: /raw/, type: 'asset/source' },
  { test: /\.[cm]?[jt]sx?$/, enforce: 'pre', loader: 'oql.macro/loader' },
  { test: /\.tsx?$/, loader: 'ts-loader', options: JSON.parse(options) },
];
const resolve = { extensions: ['.ts', '.js'] };

webpack({ mode: 'none', target: 'node', devtool: 'source-map', entry, resolve, module: { rules } }, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
});
