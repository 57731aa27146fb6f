// Each body is rendered many times with one memo cache, and must give what it gives without React Compiler.
const { run } = require('../../support/compile.js');
const reactCompiler = require('../libraries/node_modules/babel-plugin-react-compiler');

const IMPORTS = "import { oql, pipe, pipeRes, orReturn, someOrReturn } from 'oql.macro';";

const half = (n) => (n % 2 === 0 ? { ok: true, value: n / 2 } : { ok: false, error: n });
const right = (n) => (n % 2 === 0 ? { _tag: 'Right', right: n / 2 } : { _tag: 'Left', left: n });
const lists = [[2, 4], [2, 3], []];
const users = [{ name: 'Ada', greet: Array.of }, null];

/** From one render to the next, mostly a single prop changes. */
const renders = [half, right].flatMap((half) =>
  users.flatMap((user) =>
    lists.flatMap((xs) => [4, 3, 0].flatMap((b) => [8, 5, 6, 0].map((a) => ({ a, b, xs, user, half })))),
  ),
);

function load(body, isOptimised) {
  const verdicts = [];
  const logger = { logEvent: (_, { kind, detail }) => verdicts.push(detail?.reason ?? kind) };
  const compiler = isOptimised ? [[reactCompiler, { compilationMode: 'annotation', logger }]] : [];
  let cache;
  const c = (size) => (cache ??= Array(size).fill(Symbol.for('react.memo_cache_sentinel')));
  const source = `${IMPORTS} export default function View({ a, b, xs, user, half }) { 'use memo'; ${body} }`;
  const View = run(source, {
    filename: 'input.jsx',
    plugins: [...compiler, 'oql.macro/babel', '@babel/plugin-transform-modules-commonjs'],
    globals: {
      h: (...parts) => parts,
      require: (name) => (name === 'react/compiler-runtime' ? { c } : require(name)),
    },
  }).default;
  return { View, verdicts };
}

test.each([
  'const n = orReturn(half(a)); return <p>{n + orReturn(half(n + b))}</p>;',
  'return <p title={[b]}>{someOrReturn(user).name}{[a]}</p>;',
  'return [[a], orReturn(half(b)), { xs }];',
  'return [xs.concat(orReturn(half(a)))];',
  'return [Math.max(a, orReturn(half(b)))];',
  'const all = [a]; all.push(orReturn(half(b))); return [all];',
  'const all = []; for (const x of xs) all.push(orReturn(half(x + a))); return all;',
  'const map = new Map(); map.set(a, orReturn(half(b))); return [...map];',
  'let n = a; n += orReturn(half(b)); return [n];',
  'let n = a; return [n++, orReturn(half(n + 1)), n];',
  'let n = a; return [n, orReturn(half(b)), (n = 1), n];',
  'const o = { n: a }; o.n += orReturn(half(b)); return o;',
  'const o = { n: a }; o.n ||= orReturn(half(b)); return o;',
  'return [a && orReturn(half(b)), b || orReturn(half(a)), user ?? orReturn(half(a))];',
  'return [a > 5 ? orReturn(half(b)) : [b]];',
  'return [user?.name.slice(orReturn(half(b)))];',
  'return [user?.greet?.(orReturn(half(a)))];',
  'return [`${a} ${orReturn(half(b))}`];',
  'const { age = orReturn(half(a)), name } = someOrReturn(user); return [age, name];',
  'const { age = orReturn(half(a)), ...rest } = someOrReturn(user); return [age, rest];',
  'const [x = orReturn(half(a)), y] = xs; return [x, y];',
  'let n = a; while (orReturn(half(n)) > 1) n /= 2; return [n];',
  'let n = a; do { n -= 2; if (n > 3) continue; } while (orReturn(half(n)) > 0); return [n];',
  'const all = []; for (let n = a; n > 1; n = orReturn(half(n))) { if (n === 4) continue; all.push(n); } return all;',
  'const all = []; for (let n = 0; n < orReturn(half(a)); n++) all.push(n); return all;',
  'const all = []; for (let n = orReturn(half(a)); n < 5; n++) all.push(n); return all;',
  'const all = []; for (const end = orReturn(half(a)); all.length < end; all.push(a)) all.push(b); return all;',
  'switch (b) { case orReturn(half(a)): return [1]; default: return [2]; }',
  'try { return [orReturn(half(a)), someOrReturn(user)]; } catch { return null; }',
  'return xs.map((x) => [orReturn(half(x + a))]);',
  'return [(() => [orReturn(half(a))])(), b];',
  'return [pipe`a |> half |> orReturn |> [%, b]`];',
  'return [pipeRes`a |> half |> half(% + orReturn(half(b)))`];',
  'return oql`from x in xs take orReturn(half(b)) select x + ${orReturn(half(a))}`.toArray();',
  'const all = []; for (const x of oql`from x in xs select x + a`) all.push(orReturn(half(x))); return all;',
])('%s', (body) => {
  const [plain, optimised] = [load(body, false), load(body, true)];
  expect(optimised.verdicts).toEqual(['CompileSuccess']);
  // Values are compared at the end, so that a render which changes an earlier one's value shows too.
  expect(renders.map(optimised.View)).toEqual(renders.map(plain.View));
  expect(optimised.View(renders[0])).toBe(optimised.View(renders[0]));
});
