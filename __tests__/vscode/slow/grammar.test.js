const fs = require('node:fs');
const path = require('node:path');
const { translate } = require('../../../dist/typing/translate/index.js');
const { tokenizerFor } = require('../support/tokenizer.js');

const KEYWORD = 'keyword.control.oql';
const PIPE = 'keyword.control.pipe.oql';
const TOPIC = 'variable.language.topic.oql';

/** The code with `«…»` around each token that has one of these scopes. */
function mark(tokenize, code, ...wanted) {
  return tokenize(code)
    .filter(({ scopes }) => wanted.includes(scopes.at(-1)))
    .reduceRight(
      (text, token) => `${text.slice(0, token.start)}«${token.text}»${text.slice(token.start + token.text.length)}`,
      code,
    );
}

const unmarked = (source) => source.replace(/[«»]/g, '');

describe.each(['source.js', 'source.js.jsx', 'source.ts', 'source.tsx'])('in %s', (scope) => {
  let tokenize;
  let tokenizeAlone;
  beforeAll(async () => {
    tokenize = await tokenizerFor(scope);
    tokenizeAlone = await tokenizerFor(scope, { injected: false });
  });

  test.each([
    'oql`«from» o «in» os «let» n = o.n «where» n > 1 «orderby» n «desc», o.b «ascending» «using» f «select» o`',
    'oql.async`«from» a «in» as «left» «join» b «in» bs «on» a.k «equals» b.k «into» g «distinct» «by» a «select» g`',
    'oql<Row<{ a: 1 }>>`«from» [a, b] «in» ${xs} «skip» 1 «take» ${n} «group» a «by» b «into» g «select» g`',
    'oql`«from» a «in» xs «semi» «join» b «in» ys «on» a === b «anti» «join» c «in» zs «on» a === c «select» a`',
    'oql`«from» s «in» ss «window» s.p «by» s.r «into» w «right» «join» a «in» xs «on» a «full» «join» b «in» ys «on» b`',
    'oql`«from» n «in» ns «take» «while» n < 9 «skip» «while» !n «orderby» n «desc» «if» down «using» f, n «asc» «if» up`',
    "oql('«from» s «in» [\\'select\\', \"where\", `by`] «select» s')",
    'oql.async<T>("«from» x «in» xs «select» x").toArray()',
    "oql(\n  '«from» x «in» xs «select» x',\n)",
    "oql<Row>(\n  '«from» x «in» xs «select» x',\n)",
    'f(oql`\n  «from» o «in» os // select\n  /* where\n */ «select» { a: o.a }\n`)',
    // Words that only read like keywords.
    'oql`«from» group «in» from «where» /order by/.test(group.select) «select» { from: group.select, by }`',
    'oql`«from» window «in» full «where» right && left «window» window «by» take «into» desc «select» typeof skip`',
    'oql`«from» x «in» xs «where»\n  // a note\n  select ||\n  take «orderby» desc «desc», asc «select» f(take, [by])`',
    'oql`«from» x «in» xs «take» «while» take «where» x?.by! «let» on = x as Map<K, V> «select» (on) => into`',
    "oql`«from» x «in» xs «where» x % 2 / by «where» x<take «where» x / 2 > 1 «select» <b on={x}>it's from<i/> by</b> «into» y`",
    // Nesting.
    'oql`«from» c «in» cs «select» { n: («from» o «in» c.os «select» o).count(), m: f(\n«from» { a } «in» b «select» a), from }`',
    'oql`«from» s «in» ${oql`«from» t «in» ts «select» t`} «select» pipe\\`s «|>» f(«%») «|>» g\\` «into» r «select» r`',
    "oql`«from» s «in» ss «select» pipe('s «|>» «%» + 1') «into» t «select» \\`by \\${t} select\\` «into» u`",
    'const text = `${pipe`1 «|>» «%»`} |> %`;',
    // Pipelines.
    'pipe`n % 2 «|>» «%» % 3 «|>» f(«%», 5 % «%») «|>» await «%» «|>» { ...«%» } «|>» "|> %" «|>» /%|>/.test(«%»)`',
    'pipe`xs\n  «|>» .length\n  «|>» select => select\n  «|>» «%» * 2\n`',
    ...['pipeRes', 'pipeOpt', 'pipeMaybe', 'ignore', 'flow'].map(
      (name) => `${name}<T>\`«%» «|>» f\`; ${name}('a «|>» g');`,
    ),
    "pipe(\n  '1 «|>» «%» + 1',\n)",
  ])('colours the keywords, pipes and topics of %j', (source) => {
    expect(mark(tokenize, unmarked(source), KEYWORD, PIPE, TOPIC)).toBe(source);
  });

  test('colours the expressions as code', () => {
    const tokens = tokenize("oql`from o in load(1.5) where o.tag === 'a' && true /* c */ select { k: o.f(${this}) }`");
    const scopeOf = (text) => tokens.find((token) => token.text === text)?.scopes.at(-1);
    expect(['o', 'load', '1.5', 'tag', "'a'", 'true', ' c ', 'k', 'f', '${', 'this'].map(scopeOf)).toEqual([
      'variable.other.readwrite.ts',
      'entity.name.function.ts',
      'constant.numeric.ts',
      'variable.other.property.ts',
      'string.quoted.ts',
      'constant.language.ts',
      'comment.block.ts',
      'meta.object-literal.key.ts',
      'entity.name.function.ts',
      'punctuation.definition.template-expression.begin.ts',
      'variable.language.this.ts',
    ]);
  });

  test.each([
    'sql`from a in b select a |> %`; myoql`from`; db.oql`from`; x.pipe("a |> b")',
    "// oql`from x\nconst s = 'oql`from x`' + `pipe('a |> b')`;",
    "pipe('abc', f); pipe(\n  'abc',\n  (x) => x,\n); flow(f, g); a<T>(\n  1,\n);",
  ])('leaves %j alone', (code) => {
    const scopesOf = (tokens) => tokens.map(({ text, scopes }) => [text.trim(), scopes]);
    expect(scopesOf(tokenize(code))).toEqual(scopesOf(tokenizeAlone(code)));
  });

  test('ends with the text, wherever its typing has stopped', () => {
    const text = "from o in f([1, { a: 'b' }]) /* c */ where (from t in /x/ select <i a={t}>) // d\n select o |> g(%)";
    const after = '\nconst select = 5 % 2; // from';
    const endOf = (tokens) => tokens.slice(-8).map(({ text, scopes }) => [text, scopes]);
    const expected = endOf(tokenizeAlone(`x;${after}`));
    for (let length = 0; length <= text.length; length++) {
      for (const macro of ['oql', 'pipe']) {
        const code = `${macro}\`${text.slice(0, length)}\`;${after}`;
        expect([code, endOf(tokenize(code))]).toEqual([code, expected]);
      }
    }
  });
});

test("takes for keywords just the words that the parser does, in the fixtures' queries", async () => {
  const tokenize = await tokenizerFor('source.tsx');
  const fixtures = path.join(__dirname, '../../../fixtures');
  const files = fs
    .readdirSync(fixtures, { recursive: true })
    .filter((name) => /^(?!errors).*input\.[jt]sx?$/.test(name));
  const wrong = [];
  let keywords = 0;
  for (const name of files) {
    const code = fs.readFileSync(path.join(fixtures, name), 'utf8');
    const translation = translate(code, path.join(fixtures, name));
    for (const { text, start, scopes } of translation ? tokenize(code) : []) {
      const site = translation.sites.findLast((site) => site.start <= start && start < site.end);
      if (!site?.isQuery || !code.startsWith('oql', site.start) || !/^(?!await|yield)[a-z]+$/.test(text)) continue;
      // The translation copies all of a query's words but its keywords.
      const isCopied = translation.virtual.segments.some(
        (part) => part.sourceStart <= start && start < part.sourceStart + part.end - part.start,
      );
      if (!isCopied) keywords++;
      if (isCopied === (scopes.at(-1) === KEYWORD) && text !== 'in')
        wrong.push(`${name}: ${code.slice(start, start + 30)}`);
    }
  }
  expect(wrong).toEqual([]);
  expect(keywords).toBeGreaterThan(50);
});
