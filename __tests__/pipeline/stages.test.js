const { evaluate } = require('./support.js');

const names = {
  inc: (n) => n + 1,
  double: (n) => n * 2,
  times: (n, factor) => n * factor,
  list: (...args) => args,
  adder: (step) => (n) => n + step,
  later: async (n) => n + 1,
  as: (n) => `as ${n}`,
  ids: new Set([3]),
  nothing: null,
  key: 'add',
  obj: {
    base: 10,
    add(n, more = 0) {
      return this?.base + n + more;
    },
  },
};
const pipe = (text, options) => evaluate(`pipe\`${text}\``, names, options);

describe.each(['input.js', 'input.tsx'])('in %s', (filename) => {
  test.each([
    // Tuples and parentheses
    ['1 |> (inc, double, (inc, (double, String)))', '10'],
    ['1 |> (inc,)', 2],
    ['1 |> (% + 1, % * 5, x => -x, .toFixed(1))', '-10.0'],
    ['1 |> (as Map<string, number>, &, inc)', 2],
    ['1 |> ((inc))', 2],
    ['1 |> (times(10))', 10],
    ['1 |> (x => x + 1) |> double', 4],
    // Members
    ["'abcd' |> .length |> times(2) |> String", '8'],
    ["' a ' |> .trim().toUpperCase()", 'A'],
    ["'ab' |> .length > 1", true],
    ["'ab' |> .concat(%)", 'abab'],
    ['nothing |> ?.name.length', undefined],
    ['[4] |> ?.[0]', 4],
    ['({ if: 7 }) |> .if % 4', 3],
    // The topic
    ['1 |> list(0, %, %)', [0, 1, 1]],
    ['7 |> % % 4', 3],
    ['7 |> %%4', 3],
    ['7 |> list(9 % 5)', [7, 4]],
    ['7 |> % / 2 |> /3/.test(%)', true],
    ["7 |> list('%', /%/.source)", [7, '%', '%']],
    ['[1, 1] |> new Set(%) |> [...%]', [1]],
    ['({ a: 1 }) |> { ...%, key }', { a: 1, key: 'add' }],
    ['1 |> { n: % }', { n: 1 }],
    ['1 |> { get() { return %; } } |> .get()', 1],
    ['1 |> [%]', [1]],
    ['1 |> %', 1],
    ['1 |> \\`<\\${%}>\\`', '<1>'],
    ['1 |> adder(2)(%)', 3],
    ['1 |> [10, 20].map(n => n + %)', [11, 21]],
    ['1 |> (n => n + %) |> %(5)', 6],
    ['1 |> typeof %', 'number'],
    ['1 |> %<2 |> (String)', 'true'],
    ['1 |> % < obj.base |> (String)', 'true'],
    // Methods
    ["' a ' |> [trim] |> [toUpperCase]", 'A'],
    ["' a ' |> String::trim", 'a'],
    ["'abc' |> Array::join('-')", 'a-b-c'],
    ["'ab' |> globalThis.String::concat(%, '!')", 'abab!'],
    // Passing on
    ['1 |> as number |> & |> inc', 2],
    ['1 |> as unknown as { a: Array<Array<1>> } | (() => void) |> as const |> as [1, 2] |> as (1 | 2)[]', 1],
    ['1 |> as', 'as 1'],
    ['1 |> as()', 'as 1'],
    // Functions
    ['1 |> n => n + 1 |> (n) => n * 3', 6],
    ['({ a: 1, b: [2] }) |> ({ a, b: [c], d = 3, ...rest }) => ({ a, c, d, rest })', { a: 1, c: 2, d: 3, rest: {} }],
    ['void 0 |> (n = 4, m = n + 1, ...more) => [n, m, more]', [4, 5, []]],
    ["({ add: 1, 'a-b': { 0: null } }) |> ({ [key]: n, 'a-b': { 0: x = 2, y = n } }) => [n, x, y]", [1, null, 1]],
    ['new Set([1, 2, 3]) |> ([, second, ...others]) => [second, others]', [2, [3]]],
    ['[1] |> ([a, b = a]) => () => [a, b] |> %()', [1, 1]],
    ['new Set([1, 2]) |> ([, second]) => second', 2],
    ['1 |> (...all) => all', [1]],
    ['1 |> () => 5', 5],
    ['1 |> __proto__ => ({ __proto__ }) |> Object.entries', [['__proto__', 1]]],
    ['1 |> n => { if (n > 0) return -n; }', -1],
    ['[] |> list => { list.push(1); return list; }', [1]],
    ['1 |> n => {}', undefined],
    ['1 |> n => (n += 1, n)', 2],
    ['1 |> n => [2].map(n => n * 10).concat(n)', [20, 1]],
    ["1 |> n => eval('n + 1')", 2],
    ['1 |> n => () => n |> .name', ''],
    ['1 |> function (n) { return [n, arguments.length]; }', [1, 1]],
    ['3 |> function down(n) { return n && n + down(n - 1); }', 6],
    ['1 |> function (n) { return n + this.base; }.bind(obj, 2).call', 12],
    ['1 |> ${inc}', 2],
    ['1 |> ${obj.add}', NaN],
    ['1 |> { adder(2) }', 3],
    ['1 |> { nothing ?? inc }', 2],
    ['1 |> { n => n + 1 }', 2],
    ['1 |> { inc }', 2],
    ['1 |> { obj.add }', NaN],
    // Calls
    ['1 |> list(2, ...[3, 4])', [1, 2, 3, 4]],
    ['1 |> list()', [1]],
    ['1 |> obj.add(5)', 16],
    ['1 |> ${times}(${3})', 3],
    ['1 |> (nothing ?? times)(3)', 3],
    ['1 |> nothing?.add(5)', undefined],
    ['1 |> obj?.add(5)', 16],
    ['1 |> obj.add', 11],
    ['1 |> obj[key]', 11],
    ['1 |> obj?.add', 11],
    ['1 |> nothing?.a.b', undefined],
    ['3 |> ids.has', true],
    ['3 |> new Set([3]).has', true],
    ["'a' |> /a/.test", true],
    ['2 |> [1, 2].includes', true],
    // Separators
    ['4 => double => (times(10))', 80],
    ['4 => (n => n + 1) => .toFixed(1) => as string => % + 1', '5.01'],
    ['n => n + 1 |> %(1)', 2],
    ["'|>' /* |> */ |> // |> inc\n .length", 2],
    ['1|>inc|>%*2|>&|>inc', 5],
    ['1 + 2', 3],
    ['nothing ? 1 : 2 |> inc', 3],
  ])('%s', (text, expected) => {
    expect(pipe(text, { filename })).toEqual(expected);
  });
});

test.each([
  ['1 |> await later |> await later', 3],
  ['1 |> later |> await |> inc', 3],
  ['later(1) |> await |> inc', 3],
  ['await later(1) |> inc', 3],
  ['later(1) |> await % + 1', 3],
  ['1 |> await later(%) * 10', 20],
  ['({ get: () => later(1) }) |> await .get() |> inc', 3],
  ['1 |> await (inc, later) |> inc', 4],
  ['1 |> await (inc(%), later(%)) |> inc', 4],
  ['1 |> (later, await, inc)', 3],
  ['later(1) |> (await, inc)', 3],
  ['1 |> later |> (await) |> await |> inc', 3],
  ['1 |> await n => later(n) |> inc', 3],
  ['1 |> await async n => (await later(n)) * 2 |> inc', 5],
  ['later(1) |> (await as Map<string, number>, inc)', 3],
  ['1 |> list(await later(1))', [1, 2]],
  ['1 => await later => later => await => inc', 4],
])('%s', async (text, expected) => {
  expect(await evaluate(`async () => [pipe\`${text}\`]`, names)()).toEqual([expected]);
});

test.each([
  ['1 |> list<number>(2)', [1, 2]],
  ['1 |> obj.add<number>', 11],
  ['1 |> obj!.add! |> list(2)!', [11, 2]],
  ['1 |> (n: number, m?: number): Map<string, number> => [n, m]', [1, undefined]],
  ['1 |> <T,>({ a = 2 }: T = {}) => a', 2],
  ['1 |> function (n: number): { n: number } { return { n }; }', { n: 1 }],
  ['1 as number |> % as unknown as string |> %!', 1],
  ['[1] |> Array::map<string>(String)', ['1']],
  ['1 |> <p id={%}>100%</p>', ['p', { id: 1 }, '100%']],
  ['inc |> Tag => <Tag /> |> %[0](1)', 2],
])('TypeScript and JSX: %s', (text, expected) => {
  expect(evaluate(`pipe\`${text}\``, { ...names, h: names.list }, { filename: 'input.tsx' })).toEqual(expected);
});

test('the string form', () => {
  expect(evaluate(`pipe("'a' |> % + '\\u0021'")`)).toBe('a!');
});
