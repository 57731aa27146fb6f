// Usage: node build.cjs PLUGIN INPUT OUTPUT
const babel = require('@babel/core');
const fs = require('node:fs');

const [plugin, input, output] = process.argv.slice(2);
const changesFormat = input.endsWith('.mjs') && output.endsWith('.cjs');
const plugins = [plugin, ...(changesFormat ? ['@babel/plugin-transform-modules-commonjs'] : [])];
fs.writeFileSync(output, babel.transformFileSync(input, { plugins }).code);
