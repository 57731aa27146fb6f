// Colours code as VS Code does: with its own grammars, and ours injected as the manifest says.
const fs = require('node:fs');
const path = require('node:path');
const { EXTENSION, requireTool } = require('./tools.js');

const { loadWASM, createOnigScanner, createOnigString } = requireTool('vscode-oniguruma');
const { Registry, INITIAL } = requireTool('vscode-textmate');

const [contribution] = requireTool('./package.json').contributes.grammars;
const hostGrammar = (name) => `node_modules/tm-grammars/grammars/${name}.json`;
const FILES = {
  'source.js': hostGrammar('javascript'),
  'source.js.jsx': hostGrammar('jsx'),
  'source.ts': hostGrammar('typescript'),
  'source.tsx': hostGrammar('tsx'),
  [contribution.scopeName]: contribution.path,
};

const onigLib = loadWASM(fs.readFileSync(requireTool.resolve('vscode-oniguruma/release/onig.wasm'))).then(() => ({
  createOnigScanner,
  createOnigString,
}));

/** Gives a function from code to its tokens: `{ text, start, scopes }`. */
async function tokenizerFor(scope, { injected = true } = {}) {
  const registry = new Registry({
    onigLib,
    loadGrammar: async (name) => FILES[name] && JSON.parse(fs.readFileSync(path.join(EXTENSION, FILES[name]), 'utf8')),
    getInjections: (name) => (injected && contribution.injectTo.includes(name) ? [contribution.scopeName] : []),
  });
  const grammar = await registry.loadGrammar(scope);
  return (code) => {
    let ruleStack = INITIAL;
    return [...code.matchAll(/^.*$/gm)].flatMap(({ 0: line, index }) => {
      const result = grammar.tokenizeLine(line, ruleStack);
      ({ ruleStack } = result);
      return result.tokens
        .map(({ startIndex, endIndex, scopes }) => ({
          text: line.slice(startIndex, endIndex),
          start: index + startIndex,
          scopes,
        }))
        .filter(({ text }) => text.trim());
    });
  };
}

module.exports = { tokenizerFor };
