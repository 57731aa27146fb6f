// Macro text that is nearly right: valid text with a few of its tokens dropped, moved, repeated or replaced.
const fc = require('fast-check');
const { oneOf } = require('./dice');

/** Holes, words, common operators and single characters, each with the space after it. */
const tokensOf = (text) => text.match(/(?:\$\{\w+\}|[\w$]+|\|>|=>|===|&&|\?\.|\.\.\.|::|\S)\s*/gu) ?? [];

const words = `from in let where orderby asc desc using join left semi anti on equals into group by select distinct skip
  take await yield async function class new this super arguments eval import export as satisfies typeof delete of const
  return null undefined x g xs oql pipe flow constructor __proto__`.split(/\s+/);
const symbols =
  String.raw`( ) [ ] { } < > </ /> , ; : :: . ?. ... ? = == === => |> | % & && || ?? ! ++ * / // /* */ ' " \
  \u{ \u0061 @ # #p 0 1n 1. 08 1e é 😀 <T> <b> () [] {} %.x (%) /x/ <!-- -->`.split(/\s+/);
const oddities = [
  '${h}',
  '\\`',
  '\\${',
  '\n',
  '\r\n',
  '\t',
  '\u2028',
  '\ufeff',
  '\0',
  '\ud800',
  '(from y in ys select y)',
];

const token = oneOf([...words.map((word) => ` ${word} `), ...symbols, ...oddities]);

const edits = {
  remove: (tokens, at) => tokens.toSpliced(at, 1),
  removeRun: (tokens, at, other) => tokens.toSpliced(at, other % 6),
  insert: (tokens, at, _, fresh) => tokens.toSpliced(at, 0, fresh),
  replace: (tokens, at, _, fresh) => tokens.toSpliced(at, 1, fresh),
  borrow: (tokens, at, other) => tokens.toSpliced(at, 1, ` ${tokens[other] ?? ''} `),
  swap: (tokens, at, other) => tokens.map((text, i) => (i === at ? tokens[other] : i === other ? tokens[at] : text)),
  repeatRun: (tokens, at, other) => tokens.toSpliced(at, 0, ...tokens.slice(other, other + 5)),
  cutEnd: (tokens, at) => tokens.slice(0, at),
  glue: (tokens, at) => tokens.map((text, i) => (i === at ? text.trimEnd() : text)),
};

const position = fc.noBias(fc.nat(9999));
const edit = fc.tuple(oneOf(Object.keys(edits)), position, position, token);

/** One edit most of the time, since several seldom leave text that gets past the parser. */
const mutated = (text) =>
  fc.tuple(text, fc.oneof(fc.tuple(edit), fc.array(edit, { maxLength: 4 }))).map(([original, steps]) => {
    const apply = (tokens, [name, at, other, fresh]) =>
      edits[name](tokens, at % tokens.length, other % tokens.length, fresh);
    return steps.reduce(apply, tokensOf(original)).join('');
  });

module.exports = { mutated };
