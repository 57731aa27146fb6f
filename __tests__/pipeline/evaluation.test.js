import oql from 'oql.macro';
import pipe, { flow, pipeOpt, pipeRes } from 'pipe.macro';
import { err, ok } from 'pipe.macro/runtime';
import { compile, run } from '../support/compile.js';
import { evaluate, expansionOf, IMPORTS, logger } from './support.js';

const inc = (n) => n + 1;

describe('order', () => {
  test('a pipeline is evaluated exactly when its call site is', () => {
    const log = logger();
    const f = () => log('f');
    f(log('a'), pipeRes`log('b') |> ok`, log('c'));
    log.entries.length > 99 && pipe`log('never') |> inc`;
    expect(log.entries).toEqual(['a', 'b', 'c', 'f']);
  });

  test('holes come first; then each stage waits for the one before', () => {
    const log = logger();
    const stage = (name) => log(`get ${name}`, { run: (value) => log(`run ${name}`, value) });
    pipe`log('head') |> stage('a').run(log('argument')) |> stage(${log('hole', 'b')}).run`;
    expect(log.entries).toEqual(['hole', 'head', 'get a', 'argument', 'run a', 'get b', 'run b']);
  });

  test('a stage sees what an earlier one assigned', () => {
    let next = null;
    let head = 1;
    expect(pipe`head |> n => (next = inc, n) |> next`).toBe(2);
    expect(pipe`head |> [head = 5, %]`).toEqual([5, 1]);
  });
});

describe('names', () => {
  test('the parameter of an arrow is seen by no later stage, and by no hole', () => {
    const n = 100;
    expect(pipe`1 |> n => n + 1 |> m => m + n`).toBe(102);
    expect(pipe`1 |> n => n + ${n}`).toBe(101);
  });

  test("generated names avoid the user's", () => {
    const globals = { _value: 10, _result: 20, _n: 30, $result: 40, ok };
    expect(evaluate('pipeRes`1 |> n => ok(n + _n) |> ok(% + _value + _result + $result)`', globals).value).toBe(101);
  });

  test('a parameter may have the name of a macro', () => {
    expect(pipe`inc |> pipe => pipe(1)`).toBe(2);
  });

  test('`undefined` and `Symbol` may be shadowed', () => {
    const code = '((undefined, Symbol) => [ignore`1`, pipeMaybe`1 |> n => {} |> String`])(1, 2)';
    expect(evaluate(code)).toEqual([undefined, undefined]);
  });

  test('`this`, `arguments`, `super` and private members are those of the call site', () => {
    class Base {
      scale(n) {
        return n * this.factor;
      }
    }
    class Derived extends Base {
      factor = 10;
      // eslint-disable-next-line no-unused-private-class-members -- only macro text uses it
      #add(n = 1) {
        return n + this.factor;
      }
      run() {
        return [pipe`1 |> this.#add |> super.scale |> n => n + arguments[0]`, pipe`this |> [#add]`];
      }
    }
    expect(new Derived().run(5)).toEqual([115, 11]);
  });
});

describe('positions', () => {
  test('a default parameter, a class field and a static block', () => {
    const withDefault = (n, m = pipeRes`n |> ok |> k => ok(() => k)`.value) => m;
    class Holder {
      static count = 0;
      field = pipe`++Holder.count |> (() => %)`;
      static {
        this.block = pipe`1 |> inc`;
      }
    }
    const closures = [withDefault(1), withDefault(2), new Holder().field, new Holder().field];
    expect([...closures.map((closure) => closure()), Holder.block]).toEqual([1, 2, 1, 2, 2]);
  });

  test('each round of a loop has its own values, in the head too', () => {
    const closures = [];
    const keep = (closure) => closures.push(closure);
    for (let n = 0; pipe`n |> m => keep(() => m)` < 5; n++) pipe`n * 10 |> keep(() => %)`;
    expect(closures.map((closure) => closure())).toEqual([0, 0, 1, 10, 2]);
  });

  test('recursion', () => {
    const sum = (n) => (n === 0 ? 0 : pipe`n |> sum(% - 1) + %`);
    expect(sum(4)).toBe(10);
  });

  test('as a callee, it lends no receiver', () => {
    const obj = {
      self() {
        return this;
      },
    };
    expect([pipe`obj.self`(), pipe`obj |> .self`(), pipe(obj.self)()]).toEqual([undefined, undefined, undefined]);
  });

  test('`yield` belongs to the enclosing generator', () => {
    function* ask() {
      yield pipeRes`yield 'head' |> ok(yield %) |> ok(% + ${yield 'hole'})`;
    }
    const asking = ask();
    const answers = [undefined, 1, 2, 3].map((answer) => asking.next(answer).value);
    expect(answers).toEqual(['hole', 'head', 2, ok(4)]);
  });

  test('`await` adds no promise of its own', async () => {
    const log = logger();
    const later = async (n) => n + 1;
    const piped = async () => log(pipe`1 |> await later |> await later`);
    const direct = async () => log(await later(await later(10)));
    await Promise.all([piped(), direct(), piped()]);
    expect(log.entries).toEqual([3, 12, 3]);
  });
});

describe('nesting', () => {
  test('pipelines nest in holes, in text and in call forms, each with its own topic', () => {
    expect(pipe`${pipe`1 |> inc`} |> % * pipe('10 |> % + 1')`).toBe(22);
    expect(pipe`1 |> n => pipe\`n |> % + n\` |> { flow\`inc |> inc\` }`).toBe(4);
    expect(pipe`1 |> pipeRes(err, ok) |> pipe(%, result => result.error)`).toBe(1);
    expect(pipeOpt(1, flow`() => null`, flow(inc, inc))).toBe(3);
  });

  test('with queries', () => {
    expect(pipe`[1, 2] |> xs => oql('from x in xs select x * 2') |> [toArray]`).toEqual([2, 4]);
    expect(oql`from x in [1, 2] select pipe('x |> inc |> (() => %)')`.toArray().map((get) => get())).toEqual([2, 3]);
  });
});

describe('generated code', () => {
  test.each([
    'pipe`x |> f |> .a |> n => n + 1 |> ({ a }) => { g(a); return a; } |> (g, [m]) |> T::m |> { n => n }`',
    'pipe(x, f, (n) => n + 1, [g])',
    'ignore`x |> f |> ([, a]) => a |> ({ a = 1, b: { c } }, d) => a + c`',
  ])('%s makes no function and imports nothing', (code) => {
    expect(expansionOf(`${code};`)).not.toMatch(/=>|function|import|require/);
  });

  test.each([
    '({ a, b = 1 }) => a',
    '({ a }) => () => a',
    '([a = 1]) => a',
    '([a]) => () => a',
    '([{ a }]) => a',
    '({ ...a }) => a',
  ])('%s is not a destructuring assignment, which React Compiler would refuse', (arrow) => {
    expect(expansionOf(`pipe\`x |> ${arrow}\`;`)).not.toMatch(/[\]}] = /);
  });

  test.each(['esm', 'commonjs'])('an import that only a stage uses survives TypeScript, as %s', (format) => {
    const source = `${IMPORTS}import { basename, extname } from 'node:path';
      export default [pipe\`'a/b' |> basename\`, pipe('a.c', (file: string) => extname(file))];`;
    const options = { filename: 'input.ts', ...(format === 'esm' && { plugins: ['macros'] }) };
    if (format === 'esm') expect(compile(source, options)).toContain("import { basename, extname } from 'node:path'");
    else expect(run(source, options).default).toEqual(['b', '.c']);
  });

  test('`import type` from the runtime does not hide a helper', () => {
    const source = `import type { Result } from 'pipe.macro/runtime';${IMPORTS}
      export default pipeRes\`1 |> ({ _tag: 'Right', right: % }) |> ({ ok: true, value: % })\` as Result<number>;`;
    expect(run(source, { filename: 'input.ts' }).default).toEqual(ok(1));
  });
});

describe('size', () => {
  const stop = (n) => (n < 777 ? ok(n + 1) : err(n));
  const globals = { inc, stop, miss: () => null };

  test.each([
    ['pipe', 'n => inc(n)', 1000],
    ['pipeRes', 'stop', err(777)],
    ['pipeMaybe', 'inc', 1000],
    ['pipeOpt', 'miss', null],
  ])('%s takes 1,000 stages', (macro, stage, expected) => {
    // A second pass over the printed code stands for the next tool in a build.
    const printed = expansionOf(`export default ${macro}\`0 ${`|> ${stage} `.repeat(1000)}\`;`);
    expect(run(printed, { globals }).default).toEqual(expected);
  });

  test('so do the call form and a run of `await`', async () => {
    expect(evaluate(`flow(${'inc,'.repeat(1000)})`, globals)(0)).toBe(1000);
    expect(await evaluate(`flow\`inc ${'|> await'.repeat(999)}\``, globals)(0)).toBe(1);
  });

  test('a tuple is one stage, however long or deep', () => {
    const deep = `${'(inc, '.repeat(100)}inc${')'.repeat(100)}`;
    expect(evaluate(`pipe\`0 |> (${'inc,'.repeat(1100)}) |> ${deep}\``, globals)).toBe(1201);
  });
});
