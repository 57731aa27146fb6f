// Fixed queries, for which only the data is random. A rewrite needs so much to be just so that a random query seldom
// meets a given guard, and these make sure that each guard is met in every run of the tests.
const { code } = require('../generate/code');
const {
  distinct,
  from,
  group,
  join,
  let_,
  orderby,
  select,
  skip,
  subquery,
  take,
  where,
  window,
} = require('../generate/spell');
const { awaited, consumers, firstSources, inClause } = require('./meddling');
const { programOf } = require('./programs');

const onK = (outer, inner) => [[`${outer}.k`, `${inner}.k`]];
const sumOf = (...clauses) => code`${subquery(...clauses, select('y.n'))}.sum()`;

/** For each rewrite that needs the data to stay as it is, the clauses after `from x`. `id` is code for `x.id`. */
const victims = {
  'an index': (id) => [from('y', 'ys'), where('y.k === x.k'), select(code`[${id}, y.id]`)],
  'the index of a subquery': (id) => [select(code`[${id}, ${sumOf(from('y', 'ys'), where('y.k === x.k'))}]`)],
  'the index of an array method': (id) => [select(code`[${id}, ys.filter((y) => y.k === x.k).length]`)],
  'a shared table': (id) => [
    select(code`[${id}, ${sumOf(from('z', '[x]'), join('inner', 'y', 'ys', onK('z', 'y')))}]`),
  ],
  'an early filter': (id) => [join('inner', 'y', 'ys', onK('x', 'y')), where('y.j !== 0'), select(code`[${id}, y.id]`)],
  'a value that is worked out once': (id) => [select(code`[${id}, ${sumOf(from('y', 'ys'), where('y.n >= least'))}]`)],
  'a remembered key': (id) => [let_('id', id), distinct('x.owner'), select('[id]')],
};

const toArray = (rows, _, wait) => code`see(${wait}${rows}.toArray());`;

function* meddledWith() {
  for (const [at, [victim, write]] of Object.entries(victims).entries()) {
    const trap = (name, { id = 'x.id', source = 'xs', consume = toArray, ...options }) => [
      `${victim}, and ${name}`,
      programOf([from('x', source), ...write(id)], (rows, wait) => consume(rows, 'touch()', wait), options),
    ];
    const isStored = at % 2 === 0;
    yield trap('a call', { id: 'touch(x.id)', isStored });
    yield trap('a generator', { source: isStored ? 'xMeddling' : 'xGenerator', isStored });
    yield trap('an await', { id: awaited('x.id'), isAsync: true });
    yield trap('the body of a loop', { consume: consumers['the body of a loop'] });
    yield trap('a callback of a stored query', { consume: consumers.forEach, isStored: true });
    // All rewrites ask the same question of the code between rows, so one of them stands for the rest.
    if (victim !== 'a value that is worked out once') continue;
    for (const [name, meddle] of Object.entries(inClause)) yield trap(name, { id: meddle('x.id') });
    for (const source of firstSources) yield trap(source.macro ?? source, { source });
    for (const [name, consume] of Object.entries(consumers)) {
      yield trap(name, { consume });
      yield trap(`${name}, stored`, { consume, isStored: true });
    }
  }
}

const scan = (condition) => [from('y', 'ys'), where(condition), select('[x.id, y.id]')];
const joined = (kind, ...clauses) => [join(kind, 'y', 'ys', onK('x', 'y')), ...clauses, select('[x?.id, y?.id]')];

/** The clauses after `from x in xs`, of queries that look as if a rewrite would suit them. */
const lookalikes = {
  'a loose equality': scan('y.k == x.k'),
  'a key that uses the row': scan('y.j + x.j === x.n'),
  'a term that may throw before a key that finds nothing': scan('y.n <= x.owner.id && y.k === x.id'),
  'a term that may throw between two keys': scan('y.j === x.j && y.n <= x.owner.id && y.k === x.id'),
  'a key that throws for an item that is never reached': scan('y.id < x.id - 40 && y.owner.id === x.j'),
  'a let that may throw before the key': [
    from('y', 'ys'),
    let_('a', 'y.n + x.owner.id'),
    where('y.k === x.id'),
    select('[a]'),
  ],
  'a source that changes now and then': [from('z', 'zs'), from('y', 'x.list'), where('y.j === z.j'), select('[y.id]')],
  'a filter on the missing side of a left join': [where('x.n >= 0'), ...joined('left', where('!y'))],
  'a filter that changes the data': joined('inner', where('touch(x.j) !== 0')),
  'a filter after a right join': joined('right', where('x?.j !== 1')),
  'a filter after a join and a right join': [
    join('inner', 'z', 'zs', [['x.j', 'z.j']]),
    ...joined('right', where('x?.j !== 1')),
  ],
  'a filter after a limit': joined('inner', take(9), where('x.j !== 1 && y.j !== 1')),
  'a filter after code that may throw': joined('inner', let_('a', 'y.owner.id'), where('x.n > 7 && y.n > 7')),
  'a filter that no row passes, before a table that may throw': [
    join('inner', 'z', 'zs', [['x.j', 'z.j']]),
    join('inner', 'y', 'ys', [['z.j', 'y.owner.id']]),
    where('x.n > 99'),
    select('[x.id]'),
  ],
  'a table that is filtered by the outer row': [
    select(code`[${sumOf(from('z', 'zs'), join('inner', 'y', 'ys', onK('z', 'y')), where('y.n > x.n'))}]`),
  ],
  'a table of items that depend on the row': [
    select(code`[${sumOf(from('z', 'zs'), join('inner', 'y', 'x.list', onK('z', 'y')))}]`),
  ],
  'a table of objects that each row makes for itself': [
    select(
      code`[${subquery(from('z', '[x]'), join('inner', 'y', 'ys.map((r) => [r.j])', [['z.j', 'y[0]']]), select('y'))}.first()]`,
    ),
  ],
  'a subquery that meets a generator only for some rows': [
    select(
      code`[${sumOf(from('r', '[x]'), from('z', '(r.n > 5 ? zMeddling : zs)'), from('y', 'ys'), where('y.k === z.k'))}]`,
    ),
  ],
  'an array that each row makes for itself': [select(code`[${subquery(from('z', 'zs'), select('z.n'))}.toArray()]`)],
  'a row that a stored query makes afresh in each run': [select('[yPairs.first()]')],
  'an index of such rows': [from('y', 'yPairs'), where('y[0] === x.j'), select('[y]')],
  'an aggregate in a closure': [select(code`[{ toJSON: () => ${sumOf(from('y', 'ys'))} }]`)],
  'an aggregate of groups whose rows are mixed': [
    group('x', 'x.j', 'g'),
    from('r', 'g'),
    orderby('r.n'),
    select('[r.id, g.median((item) => item.id)]'),
  ],
};

const sorted = (...clauses) => [from('x', 'ys'), orderby('x.n'), ...clauses, select('[x.id, x.j]')];

/** Sorts, each with the methods that limit its rows. */
const limits = [
  [sorted(where('x.j === 1')), '.take(3).toArray()'],
  [sorted(where('x.j === 1')), '.toArray()'],
  [sorted(skip(4)), '.take(3).toArray()'],
  [sorted(), '.first((v) => v[1] === 1)'],
  [sorted(), '.filter((v) => v[1] === 1).take(3).toArray()'],
  [sorted(), '.skip(4).map((v) => v).take(3).toArray()'],
  [sorted(), '.chunk(3).take(2).toArray()'],
  [sorted(), '.flatMap((v) => v.slice(0, v[1] - 1)).take(3).toArray()'],
];

/** Totals that are kept, each with a change that the file shows. */
const totals = [
  [[window('x', 'x.j', 'w'), select('[w.soFar().sum((r) => r.n + least)]')], 'least++'],
  [[window('x', 'x.j', 'w'), select('[w.max((r) => r.n)]')], 'xs[0].n += 9'],
  [[group('x', 'x.k', 'g'), select('[g.sum((r) => r.n)]')], 'xs.forEach((r) => r.n++)'],
];

/** Pairs of a name and a program. */
function* traps() {
  yield* meddledWith();
  for (const [name, clauses] of Object.entries(lookalikes)) {
    const consume = (rows) => consumers['code after the run'](rows, 'touch()', '');
    yield [name, { ...programOf([from('x', 'xs'), ...clauses], consume, {}), needsFlaws: true }];
  }
  for (const [clauses, change] of totals) {
    const consume = (rows) => consumers['the body of a loop'](rows, change, '');
    yield [`a total, and ${change}`, programOf([from('x', 'xs'), ...clauses], consume, {})];
  }
  const afterWaiting = [
    from('x', 'xThenables'),
    let_('total', sumOf(from('y', 'ys'))),
    orderby('x.n'),
    select('[total]'),
  ];
  yield [
    'an array of rows that are awaited',
    programOf(afterWaiting, (rows) => toArray(rows, 0, 'await '), { isAsync: true }),
  ];
  for (const [clauses, methods] of limits) {
    const consume = (rows, wait) => code`see(${wait}${rows}${methods});`;
    for (const options of [{}, { isStored: true }, { isAsync: true, isStored: true }])
      yield [`a sort, then ${methods}`, programOf(clauses, consume, options)];
  }
}

module.exports = { traps };
