import { didYouMean, oneOf } from './wording.js';

const wrapped = (word: string) =>
  `This macro allows no \`${word}\` here: it puts this code into a function of its own. ` +
  `Use a variable, or a hole, which is evaluated before the macro's code: \${${word} …}.`;

/** Errors in how a macro is imported and called. */
export const callSiteMessages = {
  'unknown-macro': (name: string, source: string, known: string[], hasDefault: boolean, nearest?: string) => {
    const missing = `'${source}' has no ${name === 'default' ? 'default macro' : `macro \`${name}\``}.`;
    if (known.length > 0 && name === 'default') return `${missing} Write \`import { ${known[0]} } from '${source}'\`.`;
    if (known.length > 0) return `${missing}${didYouMean(nearest)} Use ${oneOf(known)}.`;
    if (hasDefault) return `${missing} Write \`import ${name} from '${source}'\`.`;
    return `${missing} Export the result of \`defineMacro\` from it, or take \`.macro\` out of its name.`;
  },
  'macro-not-loaded': (source: string, reason: string) => `The macro module '${source}' cannot be loaded: ${reason}`,
  'unsupported-import': (form: string, source: string) =>
    `A macro cannot be reached through ${form}. In each file that uses it, write \`import name from '${source}'\` ` +
    `or \`const name = require('${source}')\`.`,
  'macro-as-value': (name: string, returnsEarly = false) =>
    `\`${name}\` is a macro and does not exist at run time, so it cannot be stored, passed or exported. ` +
    (returnsEarly
      ? `Call it, as in \`${name}(pipe(x, f))\`, or make it a stage of the text form: \`|> ${name}\`.`
      : `Call it here: ${name}\`…\`.`),
  'text-not-literal': (name: string) =>
    `\`${name}\` compiles its text at build time, so it takes a template or one quoted string. ` +
    `Write ${name}\`…\`, and pass values by name or as \${holes}.`,
  'foreign-macro-ran-first': (name: string, source: string) =>
    `\`${name}\` is a macro of '${source}', which had its turn before this text became code. Put the code that uses it ` +
    "in a hole, `${…}`. If that needs a name which the text binds, add 'oql.macro/babel' to the Babel plugins: it expands first.",
  'await-not-allowed': (isWrapped = false) =>
    isWrapped ? wrapped('await') : '`await` cannot stand here. Make the enclosing function `async`.',
  'yield-not-allowed': (isWrapped = false) =>
    isWrapped ? wrapped('yield') : '`yield` cannot stand here. Make the enclosing function a generator.',
  'not-available-here': (what: string, where: string) => `\`${what}\` is only available ${where}.`,
  'unsafe-capture': () =>
    'This method captures a value of a macro in a loop condition, beside an `await` or `yield`. ' +
    'Move the macro into the body of the loop.',
  'react-compiler-ran-first': () =>
    'React Compiler ran before this macro was expanded. It cannot see the names in macro text, and would serve stale ' +
    "results. In Next.js, wrap the configuration in withOql from 'oql.macro/next'; elsewhere, add 'oql.macro/babel' " +
    'to the Babel plugins that React Compiler runs with.',
  'framework-ran-first': (framework: string, name: string) =>
    `${framework} compiled this component before the macro was expanded, so it never saw \`${name}\` in the text, ` +
    "which would get a wrong value. Expand first: with oql() from 'oql.macro/vite' or 'oql.macro/rollup', or with " +
    "'oql.macro/loader' as a `pre` rule for the component's extension.",
  'macro-in-markup': (name: string, framework: string) =>
    `\`${name}\` is a macro, and is not expanded in markup. Move the call into ` +
    (framework === 'astro'
      ? 'the front matter'
      : `the <script> block, inside \`${framework === 'vue' ? 'computed(() => …)' : '$derived(…)'}\``) +
    ', and use its result here.',
  'limit-exceeded': (what: string, limit: number) =>
    `More than ${limit} ${what}. Move a part into a variable or a function of its own.`,
};
