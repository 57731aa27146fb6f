// Usage: node compile-files.js OPTIONS_AS_JSON INPUT OUTPUT [INPUT OUTPUT]...
const babel = require('@babel/core');
const fs = require('node:fs');

const [options, ...files] = process.argv.slice(2);
while (files.length > 0) {
  const [input, output] = files.splice(0, 2);
  fs.writeFileSync(output, babel.transformFileSync(input, { configFile: false, ...JSON.parse(options) }).code);
}
