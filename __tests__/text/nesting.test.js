const { compile, run } = require('../support/compile.js');
const { CHOOSE, faultIn, inEachLanguage } = require('./languages.js');

const IMPORTS = ["import oql from 'oql.macro';", "import pipe from 'pipe.macro';", `import choose from '${CHOOSE}';`];
const valueOf = (code, options) => run(`${IMPORTS.join('\n')}\nexport default ${code};`, options).default;
const faultOf = (code) => faultIn(`${IMPORTS.join('\n')}\n${code};`);

/** Each adds 1 to the value of `code`. */
const TEXTS = {
  oql: (code) => `from one in [1] select ${code} + one`,
  pipe: (code) => `1 |> one => ${code} + one`,
  choose: (code) => `give ${code} + 1 unless false otherwise 0`,
};
const NAMES = Object.keys(TEXTS);
const consumed = (name, literal) => `${name}${literal}${name === 'oql' ? '.sum()' : ''}`;
const inHole = (name, code) => consumed(name, `\`${TEXTS[name](`\${${code}}`)}\``);
const inTemplate = (name, code) => consumed(name, `\`${TEXTS[name](code).replace(/`|\$\{/g, '\\$&')}\``);
const inString = (name, code) => consumed(name, `(${JSON.stringify(TEXTS[name](code))})`);

const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((first) => permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));

describe.each(['macros', 'oql.macro/babel'])('through %s', (plugin) => {
  test.each(permutations(IMPORTS))('each macro nests in each, in holes and in text, after %s %s %s', (...imports) => {
    const sites = NAMES.flatMap((outer) =>
      NAMES.flatMap((inner) => [
        inHole(outer, inHole(inner, '0')),
        inTemplate(outer, inHole(inner, '0')),
        inTemplate(outer, inString(inner, '0')),
        inString(outer, inTemplate(inner, '0')),
      ]),
    );
    const module = `${imports.join('\n')}\nexport default [${sites}];`;
    expect(run(module, { plugin }).default).toEqual(sites.map(() => 2));
  });
});

test('a nested macro sees the names that the texts around it bind', () => {
  const inner = "choose('give [x, y] unless y < 0 otherwise null')";
  expect(valueOf(`[...oql\`from x in [1, 2] select pipe\\\`x * 10 |> y => ${inner}\\\`\`]`)).toEqual([
    [1, 10],
    [2, 20],
  ]);
});

test("a nested macro's hole is evaluated for each row, and each closure keeps its own", () => {
  const query = 'oql`from x in [1, 2] select choose\\`give () => \\${x * 10} unless false otherwise 0\\``';
  for (const rows of [`${query}.toArray()`, `[...[${query}][0]]`]) {
    expect(valueOf(`${rows}.map((read) => read())`)).toEqual([10, 20]);
  }
});

test('a name that a text binds hides the macro of that name', () => {
  expect(valueOf("[...oql`from pipe in [String] select pipe('1 |> f')`]")).toEqual(['1 |> f']);
  expect(valueOf("pipe`String |> oql => oql('from')`")).toBe('from');
});

describe('the limits', () => {
  const nest = (levels, wrap) => Array.from({ length: levels }).reduce((code, _, level) => wrap(code, level), '0');
  const tooMany = expect.objectContaining({ code: 'limit-exceeded' });

  test.each([
    ['macros in holes', (code, level) => inHole(NAMES[level % 3], code)],
    ['queries in holes', (code) => inHole('oql', code)],
    ['call forms', (code) => `pipe(${code}, (n) => n + 1)`],
  ])('allow 32 levels of %s inside the outermost, and no more', (_, wrap) => {
    expect(valueOf(nest(33, wrap))).toBe(33);
    expect(faultOf(nest(34, wrap))).toEqual(tooMany);
  });

  test('allow 32 levels of subqueries, and no more', () => {
    const query = (levels) =>
      inTemplate(
        'oql',
        nest(levels, (code) => `(${TEXTS.oql(code)}).sum()`),
      );
    expect(valueOf(query(32))).toBe(33);
    expect(faultOf(query(33))).toEqual(tooMany);
    expect(faultOf(query(5000))).toEqual(tooMany);
  });

  test.each([
    ['`let` clauses', (count) => `oql\`from n in [2] ${'let n = n + 1 '.repeat(count - 2)} select n\`.first()`],
    ['`from` clauses', (count) => `oql\`from n in [2] ${'from n in [n + 1] '.repeat(count - 2)} select n\`.first()`],
    ['stages', (count) => `pipe\`0 ${'|> % + 1 '.repeat(count)}\``],
  ])('allow 1,000 %s, and no more', (_, site) => {
    expect(valueOf(site(1000))).toBe(1000);
    expect(faultOf(site(1001))).toEqual(tooMany);
  });

  test('allow 1,000 clauses of a toolkit macro, and no more', () => {
    const site = (count) => `choose\`${'give 1 unless false otherwise 0 '.repeat(count)}\``;
    expect(valueOf(site(1000))).toBe(1);
    expect(faultOf(site(1001))).toEqual({ code: 'limit-exceeded', text: 'give' });
  });

  inEachLanguage(({ moduleOf, resultOf }) => {
    test('allow 128 levels of brackets, and no more', () => {
      const brackets = (levels) => `«${'('.repeat(levels)}7${')'.repeat(levels)}»`;
      expect(resultOf(`return ${brackets(128)};`)).toBe(7);
      expect(faultIn(moduleOf(brackets(129)))).toEqual({ code: 'limit-exceeded', text: '(' });
    });

    test.each([
      ['a sum', (count) => `1${' + 1'.repeat(count)}`],
      ['a chain of properties', (count) => `a${'.b'.repeat(count)}`],
      ['prefix operators', (count) => `${'!'.repeat(count)}a`],
      ['conditionals', (count) => `${'a ? b : '.repeat(count)}c`],
      ['arrows', (count) => `(${'a => '.repeat(count)}a)`],
      ['JSX', (count) => `${'<b>'.repeat(count)}${'</b>'.repeat(count)}`],
    ])('allow %s 500 deep, and refuse far more without a stack overflow', (_, code) => {
      const options = { filename: 'input.tsx' };
      expect(compile(moduleOf(`«${code(500)}»`), options)).not.toMatch(/\bm`/);
      for (const count of [700, 20_000]) expect(faultIn(moduleOf(`«${code(count)}»`), options)).toEqual(tooMany);
    });
  });
});
