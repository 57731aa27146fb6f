// Writes sentences of random grammars, in both notations, and parses them back.
// A longer run: RUNS=20000 SEED=1 npx jest grammars.property
const fc = require('fast-check');
const { branchingParser } = require('oql.macro/toolkit');

const SETTINGS = { seed: Number(process.env.SEED ?? 8), numRuns: Number(process.env.RUNS ?? 300) };
const KEYWORDS = ['make', 'send', 'keep', 'größe'];
const WORDS = ['to', 'by', 'in', 'as', 'with', 'else', 'fast', ',', '=', '->', ';'];
// The grammar's own words stand in each of them, where they must not count.
const EXPRESSIONS = [
  'x',
  '1.5e3',
  'x.to + x?.make',
  '-by * send',
  'f(to, a = b)',
  '{ make: 1, by }',
  '[keep, fast]',
  "'to, by'",
  '`send ${to} ;`',
  '/ by [/,] /.test(s)',
  'a /* to */ == b',
  'typeof make',
  'x => by',
  'f<A, B>(to)',
  '<p by="=">to, {make}</p>',
];

const capture = { symbol: '#' };
const word = fc.constantFrom(...WORDS).map((symbol) => ({ symbol }));

/** A sequence never begins with a capture, and a capture always follows a word, so no two captures can meet. */
function sequence(depth, minLength) {
  const steps = [word.map((part) => [part]), word.map((part) => [part, capture])];
  if (depth > 0) {
    const alternatives = fc.array(sequence(depth - 1, 1), { minLength: 1, maxLength: 2 });
    steps.push(fc.record({ alternatives, repeats: fc.boolean() }).map((option) => [option]));
  }
  return fc.array(fc.oneof(...steps), { minLength, maxLength: 3 }).map((parts) => parts.flat());
}

const branch = fc
  .tuple(fc.constantFrom(...KEYWORDS), fc.boolean(), sequence(2, 0))
  .map(([symbol, captures, rest]) => [{ symbol }, ...(captures ? [capture] : []), ...rest]);
const grammar = fc.array(branch, { minLength: 1, maxLength: 4 });
const choices = fc.infiniteStream(fc.noBias(fc.nat(9999)));

const asLine = (parts) =>
  parts
    .map((part) => part.symbol ?? `[${part.alternatives.map(asLine).join(' | ')}]${part.repeats ? '...' : ''}`)
    .join(' ');

/** The symbols of one way through a branch. */
function wayThrough(parts, pick) {
  return parts.flatMap(({ symbol, alternatives, repeats }) => {
    if (symbol) return symbol;
    return Array.from({ length: pick(repeats ? [0, 1, 2, 3] : [0, 1]) }, () =>
      wayThrough(pick(alternatives), pick),
    ).flat();
  });
}

/** The tree that holds exactly these ways. */
function asBraces(ways) {
  const heads = [...new Set(ways.map(([head]) => head))];
  const below = (head) => ways.filter((way) => way[0] === head).map((way) => way.slice(1));
  return heads.map((head) => (head ? `{ ${head === '#' ? '##' : head} ${asBraces(below(head))} }` : '{}')).join(' ');
}

/** A text, and the clauses that it must parse to. */
function sentence(branches, stream) {
  const pick = (items) => items[stream.next().value % items.length];
  const ways = Array.from({ length: pick([1, 2, 3, 5]) }, () => wayThrough(pick(branches), pick));
  let text = '';
  const clauses = ways.map((way) => {
    const clause = { keyword: way[0], words: [], captures: [] };
    for (const symbol of way) {
      text += pick([' ', '\n', '\r\n\t', ' /* make */ ', ' // to\n']);
      const written = symbol === '#' ? pick(EXPRESSIONS) : symbol;
      if (symbol === '#')
        clause.captures.push({ text: written, start: text.length, end: text.length + written.length });
      else clause.words.push(symbol);
      text += written;
    }
    return clause;
  });
  return { ways, text, clauses };
}

test('a sentence of a grammar parses back to its clauses, in both notations', () => {
  const property = fc.property(grammar, choices, (branches, stream) => {
    const { ways, text, clauses } = sentence(branches, stream);
    expect(branchingParser(branches.map(asLine).join('\n')).parse(text)).toEqual(clauses);
    expect(branchingParser(asBraces(ways)).parse(text)).toEqual(clauses);
  });
  fc.assert(property, SETTINGS);
});

/** Whatever `action` throws must be an error with a place in `source`. */
function expectLocated(action, source) {
  try {
    action();
  } catch (error) {
    expect(error).toMatchObject({ name: 'MacroError', line: expect.any(Number) });
    expect(0 <= error.start && error.start <= error.end && error.end <= source.length).toBe(true);
  }
}

test('a damaged grammar or sentence is read, or refused with a place', () => {
  const noise = fc.constantFrom('', ...'#[]{}|()<>/\'"`\\\n', '...', '/*', '${', 'stray');
  const property = fc.property(grammar, choices, noise, fc.nat(3), (branches, stream, inserted, removed) => {
    const damage = (source) => {
      const at = stream.next().value % source.length;
      return source.slice(0, at) + inserted + source.slice(at + removed);
    };
    const { ways, text } = sentence(branches, stream);
    const lines = branches.map(asLine).join('\n');
    for (const source of [damage(lines), damage(asBraces(ways))]) expectLocated(() => branchingParser(source), source);
    const damaged = damage(text);
    expectLocated(() => branchingParser(lines).parse(damaged), damaged);
  });
  fc.assert(property, SETTINGS);
});
