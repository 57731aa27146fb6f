// The rules of macro text hold for every macro, so each test is written once and run in each of these languages.
const { compileError, run } = require('../support/compile.js');

const CHOOSE = './fixtures/toolkit/choose.macro.js';

/**
 * `text(code)` is a text that holds the expression `code`, and `call(literal)` a call site that gives the value of that
 * expression. `isLazy` says that the expression runs when a query is consumed, where it can neither await nor yield.
 */
const LANGUAGES = {
  'a fused query': {
    source: 'oql.macro',
    text: (code) => `from row in [0] select ${code}`,
    call: (macro) => `${macro}.toArray().pop()`,
    isLazy: true,
  },
  'a stored query': {
    source: 'oql.macro',
    text: (code) => `from row in [0] let value = ${code} select value`,
    call: (macro) => `[${macro}][0].first()`,
    isLazy: true,
  },
  'a pipeline': {
    source: 'pipe.macro',
    text: (code) => `${code} |> [%] |> %[0]`,
    call: (macro) => macro,
  },
  'a toolkit macro': {
    source: CHOOSE,
    text: (code) => `give ${code} unless false otherwise 0`,
    call: (macro) => macro,
  },
};

const asTemplate = (text) => `\`${text.replace(/`|\$\{/g, '\\$&').replace(/‹([^›]*)›/g, '${$1}')}\``;

/**
 * Makes a module of `code`, in which each `«expression»` becomes a call site of the macro `m`, and each `‹expression›`
 * inside it a hole. The import has the first line to itself.
 */
function moduleIn({ source, text, call }, code) {
  const site = (_, expression) => call(`m${asTemplate(text(expression))}`);
  return `import m from '${source}';\n${code.replace(/«([^»]*)»/g, site)}`;
}

/** Runs `suite` for each language, with ways to compile and run the notation of `moduleIn`. */
function inEachLanguage(suite) {
  describe.each(Object.entries(LANGUAGES))('in %s', (_, language) => {
    suite({
      ...language,
      moduleOf: (code) => moduleIn(language, code),
      /** What a function body returns. */
      resultOf: (body, options) => run(moduleIn(language, `export default (() => { ${body}\n})();`), options).default,
    });
  });
}

/** The code of the compile error, and the text that its line and column point at. */
function faultIn(source, options) {
  const { name, code, line, column, start, end, stack } = compileError(source, options);
  if (name !== 'MacroError') throw new Error(stack);
  const lines = source.replace(/^\uFEFF/, '').split(/(?<=\r\n|\r(?!\n)|[\n\u2028\u2029])/);
  const rest = lines.slice(line - 1).join('');
  return { code, text: rest.slice(column - 1, column - 1 + end - start) };
}

module.exports = { CHOOSE, inEachLanguage, faultIn };
