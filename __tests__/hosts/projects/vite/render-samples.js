// Usage: node render-samples.js FILE PLUGIN... Compiles FILE with React Compiler and the macros, renders each component
// that it exports, and prints the values that they show and the compiler's verdicts.
import { transformFileSync } from '@babel/core';
import { writeFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const [file, ...plugins] = process.argv.slice(2);
const verdicts = {};
const logEvent = (_, { kind, fnLoc, detail }) => (verdicts[fnLoc.start.line] = detail?.reason ?? kind);
const compiler = ['react-compiler', { compilationMode: 'annotation', logger: { logEvent } }];
const options = { plugins: plugins.map((name) => (name === 'react-compiler' ? compiler : name)) };
writeFileSync('compiled.js', transformFileSync(file, options).code);

const { data, ...components } = await import('./compiled.js');
const values = {};
for (const [name, component] of Object.entries(components)) {
  renderToString(createElement(component, { ...data, show: (value) => void (values[name] = value) }));
}
console.log(JSON.stringify({ values, verdicts }));
