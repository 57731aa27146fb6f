// Reads and runs the code samples of a Markdown page.
//
// A block marked `js`, `jsx`, `ts` or `tsx` is a whole module, unless it is marked `fragment` too. A statement followed
// by `// => value` must give that value. A block that begins with a file name in a comment is saved under that name,
// for the page's later samples to import.
const { parse, parseExpression } = require('@babel/parser');
const t = require('@babel/types');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { compile } = require('../support/compile.js');

const BLOCK = /^( *)(`{3,})(.*)\n([^]*?)^\1\2$/gm;
const FILE_NAME = /^\/\/ ([\w./-]+\.[cm]?[jt]sx?)$/m;
const AsyncFunction = (async () => {}).constructor;

function samplesOf(markdown) {
  return Array.from(markdown.matchAll(BLOCK)).flatMap(({ 3: marks, 4: code, index }) => {
    const [language, ...rest] = marks.trim().split(/\s+/);
    if (!/^[jt]sx?$/.test(language) || rest.includes('fragment')) return [];
    const fileName = FILE_NAME.exec(code.split('\n')[0])?.[1];
    return { line: markdown.slice(0, index).split('\n').length, language, code, fileName };
  });
}

/** The value that begins in the first comment, and may go on in those after it. */
function shownValue(comments) {
  let text = '';
  for (const { value } of comments) {
    text += `${value}\n`;
    const expression = text.replace(/^\s*=>/, '');
    try {
      parseExpression(expression);
      return expression;
    } catch {
      continue;
    }
  }
  throw new Error(`This is not a JavaScript value: //${comments[0].value}`);
}

/** The part of a statement whose value a comment shows, and whether it is a variable that the statement declares. */
function subjectOf(statement) {
  const node = statement?.declaration ?? statement?.expression ?? statement;
  if (t.isVariableDeclaration(node)) return { node: node.declarations.at(-1).id, isDeclared: true };
  const isLog = t.isCallExpression(node) && t.matchesPattern(node.callee, 'console.log') && node.arguments.length === 1;
  return t.isExpression(node) ? { node: isLog ? node.arguments[0] : node } : undefined;
}

/** Turns each `// => value` into a call of `$shown`, and counts them. */
function withChecks({ code, language }) {
  const plugins = [...(language[0] === 't' ? ['typescript'] : []), ...(language.endsWith('x') ? ['jsx'] : [])];
  const ast = parse(code, { sourceType: 'module', plugins });
  const statements = new Map();
  t.traverseFast(ast, (node) => t.isStatement(node) && statements.set(node.end, node));

  let checked = code;
  let count = 0;
  const insert = (index, text) => (checked = checked.slice(0, index) + text + checked.slice(index));
  for (const [index, comment] of [...ast.comments.entries()].reverse()) {
    if (!/^\s*=>/.test(comment.value)) continue;
    const end = code.slice(0, comment.start).trimEnd().length;
    const subject = subjectOf(statements.get(end));
    if (!subject) throw new Error(`No expression or variable stands before: //${comment.value}`);
    const call = `$shown(${count++}, (${shownValue(ast.comments.slice(index))}), `;
    if (subject.isDeclared) insert(end, `;${call}${subject.node.name});`);
    else {
      insert(subject.node.end, ')');
      insert(subject.node.start, call);
    }
  }
  return { checked, count };
}

/** Runs a sample in `folder`, from which it resolves its imports. */
async function runSample(sample, folder) {
  const filename = path.join(folder, sample.fileName ?? `sample.${sample.language}`);
  const { checked, count } = withChecks(sample);
  if (sample.fileName) {
    fs.mkdirSync(path.dirname(filename), { recursive: true });
    fs.writeFileSync(filename, compile(sample.code, { filename }));
  }

  const reached = new Set();
  const module = { exports: {} };
  const variables = {
    module,
    exports: module.exports,
    require: createRequire(filename),
    __dirname: path.dirname(filename),
    console: { ...console, log() {}, table() {} },
    $shown(id, shown, actual) {
      reached.add(id);
      expect(actual).toEqual(shown);
    },
  };
  // babel-plugin-macros does not load a macro in TypeScript.
  const plugin = sample.language === 'ts' && /'\.\/.*\.macro'/.test(sample.code) ? 'oql.macro/babel' : 'macros';
  const script = compile(checked, { filename, plugin });
  await new AsyncFunction(...Object.keys(variables), script)(...Object.values(variables));
  if (reached.size < count) throw new Error('A statement that shows a value was never run.');
}

module.exports = { samplesOf, runSample };
