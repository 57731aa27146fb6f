// For each rewrite of the optimiser, random queries of the shape that invites it. They only read properties, except
// where `hazard` puts in code that changes the data. `x`, `y` and `z` are rows of `xs`, `ys` and `zs`.
const { code, either, list } = require('../generate/code');
const clauses = require('../generate/spell');

const { distinct, from, group, join, let_, orderby, select, skip, skipWhile, subquery } = clauses;
const { take, takeWhile, where, window } = clauses;

const all = (terms) => list(terms.filter(Boolean), ' && ');

/** A condition on one row. Some throw on a row with a flaw, and some keep such a row from the terms after them. */
const test = ({ dice }, row) =>
  dice.pick([
    `${row}.j !== 0`,
    `${row}.j === 1`,
    `${row}.n > 2`,
    `${row}.n >= least`,
    `${row}.n >= settings.least`,
    `${row}.owner`,
    `${row}.owner.id !== 1`,
    `${row}.owner.id !== 1`,
    `${row}?.owner?.id < 2`,
    `(${row}.j === 0 || ${row}.owner.id > 0)`,
    `Math.abs(${row}.n - 4) < 3`,
    `isLarge(${row})`,
    `weights.get(${row}.j)`,
    `[0, 1].includes(${row}.owner.id)`,
  ]);

const testOfBoth = ({ dice }, a, b) =>
  dice.pick([`${a}.n <= ${b}.n`, `${a}.j !== ${b}.j`, `${a}.owner !== ${b}.owner`]);

/** An equality that an index could serve, or something that looks like one. */
function equality(writer, outer, inner) {
  const { dice } = writer;
  const column = dice.pick(['k', 'k', 'k', 'j', 'owner', 'owner.id']);
  const sides = dice.weighted(
    [12, () => [`${inner}.${column}`, `${outer}.${column}`]],
    [1, () => [`${inner}.j + ${outer}.j`, `${outer}.n`]],
    [1, () => [`${inner}.n - least`, `${outer}.j`]],
    [1, () => [`${inner}.n`, dice.pick(['least', 'settings.least', `${inner}.j`])]],
  );
  return (dice.oneIn(2) ? sides : sides.reverse()).join(dice.pick([...Array(8).fill(' === '), ' == ', ' !== ']));
}

function lookup(writer, outer, inner) {
  const { dice, hazard } = writer;
  const extra = () =>
    dice.weighted(
      [3, () => test(writer, inner)],
      [2, () => test(writer, outer)],
      [1, () => testOfBoth(writer, outer, inner)],
      [2, () => equality(writer, outer, inner)],
    );
  const extras = () => dice.several(0, dice.pick([0, 1, 2]), () => hazard(extra()));
  return all([...extras(), equality(writer, outer, inner), ...extras()]);
}

/** Mostly nothing, or else a clause that stands in the way of a rewrite, or must not be crossed by one. */
function obstacle(writer, row) {
  const { dice, hazard, newName } = writer;
  const joinedToFew = (name) => join(dice.pick(['inner', 'left', 'anti']), name, 'zs', joinKeys(writer, row, name));
  return dice.weighted(
    [14, () => undefined],
    [2, () => where(hazard(test(writer, row)))],
    [3, () => let_(newName(), hazard(`${row}.${dice.pick(['n', 'owner.id'])}`))],
    [1, () => dice.pick([take, skip])(dice.pick([2, 9]))],
    [1, () => dice.pick([takeWhile(`${row}.n < 8`), skipWhile(`${row}.n < 6`)])],
    [1, () => distinct(`[${row}.n, ${row}.j]`)],
    [1, () => window(`${row}.n`, `${row}.j`, newName())],
    [1, () => orderby(`${row}.n${dice.pick(['', ' desc'])}`)],
    [1, () => from(newName(), writer.smallSource())],
    [1, () => joinedToFew(newName())],
  );
}

/** An expression that consumes a subquery of numbers. */
function consumed({ dice, hazard }, numbers) {
  const selector = code`(n) => ${hazard('n', { mayAwait: false })}`;
  return dice.weighted(
    [6, () => code`${numbers}.${dice.pick(['sum', 'count', 'max', 'first', 'toArray', 'median'])}()`],
    [2, () => code`${numbers}.${dice.pick(['sum', 'some', 'every'])}(${selector})`],
    [1, () => code`${numbers}.${dice.pick(['map', 'filter'])}(${selector}).take(2).toArray()`],
    [1, () => code`[...${numbers}]`],
  );
}

/** Uses `value` for each row `x`, or only for some, so that an error in it may never be reached. */
function using(writer, value, row = 'x') {
  const { dice, hazard } = writer;
  const guarded = dice.weighted(
    [6, () => value],
    [1, () => code`(${row}.n > ${dice.pick([4, 99])} ? ${value} : 0)`],
    [1, () => code`(${row}.j && ${value})`],
  );
  const id = hazard(`${row}.id`);
  return dice.weighted(
    [4, () => [select(code`[${id}, ${guarded}]`)]],
    [2, () => [let_('found', guarded), obstacle(writer, row), select(code`[${id}, found]`)]],
    // This closure runs when the row is seen, which may be after the query has ended.
    [!value.macro.includes('await') && 1, () => [select(code`[${id}, { toJSON: () => ${value} }]`)]],
    [1, () => [where(code`${row}.n * 8 > ${guarded}`), select(code`[${id}]`)]],
  );
}

function joinKeys({ dice }, outer, inner) {
  const columns = dice.pick([['k'], ['k'], ['j'], ['owner.id'], ['k', 'j'], ['owner']]);
  return columns.map((column) => [`${outer}.${column}`, `${inner}.${column}`]);
}

const amountOf = ({ dice }) =>
  dice.pick(['r.n', 'r.n', 'r.owner.id', 'r.n + least', 'r.n - x.n', 'r.n * settings.least']);

const totalOf = ({ dice }, rows, amount) =>
  code`${rows}.${dice.pick(['sum', 'sum', 'max', 'average', 'count', 'median', 'countDistinct'])}((r) => ${amount})`;

const joinKinds = ['inner', 'inner', 'inner', 'inner', 'inner', 'left', 'right', 'full'];

const shapes = {
  'an equality after a later from': (writer) => [
    from('x', writer.firstSource()),
    obstacle(writer, 'x'),
    from('y', writer.innerSource('x')),
    writer.dice.oneIn(2) && obstacle(writer, 'y'),
    where(lookup(writer, 'x', 'y')),
    obstacle(writer, 'y'),
    select(code`[x.id, ${writer.hazard('y.id')}]`),
  ],

  'an equality in a subquery': (writer) => {
    const inner = writer.inSubquery();
    const amounts = subquery(
      from('y', writer.innerSource('x')),
      writer.dice.oneIn(2) && obstacle(inner, 'y'),
      where(lookup(inner, 'x', 'y')),
      obstacle(inner, 'y'),
      select(inner.hazard('y.n')),
    );
    return [from('x', writer.firstSource()), obstacle(writer, 'x'), ...using(writer, consumed(writer, amounts))];
  },

  'an equality in a callback': (writer) => {
    const { dice } = writer;
    const isMatch = code`(y) => ${lookup(writer.inSubquery(), 'x', 'y')}`;
    const found = dice.weighted(
      [
        3,
        () =>
          code`${dice.pick(['ys', 'ys', 'x.list'])}.${dice.pick(['filter', 'find', 'some', 'every', 'findIndex', 'findLast'])}(${isMatch})`,
      ],
      [1, () => code`yStored.${dice.pick(['count', 'first', 'last', 'some'])}(${isMatch})`],
      [1, () => code`ys.filter((y, at) => ${equality(writer, 'x', 'y')} && at % 2)`],
    );
    return [from('x', writer.firstSource()), obstacle(writer, 'x'), ...using(writer, found)];
  },

  'a join inside a subquery': (writer) => {
    const { dice } = writer;
    const inner = writer.inSubquery();
    const kind = dice.pick([...joinKinds, 'into', 'semi', 'anti']);
    const keys = dice.oneIn(6) ? [['z.j', `y.j + ${dice.pick(['x.j', 'least'])}`]] : joinKeys(writer, 'z', 'y');
    const filter = dice.oneIn(3) && dice.pick([test(writer, 'y'), test(writer, 'y'), 'y.n > x.n']);
    const amounts = subquery(
      from('z', writer.smallSource()),
      dice.oneIn(2) && where('z.j !== x.j'),
      join(kind, 'y', writer.innerSource('x'), keys, filter),
      select(inner.hazard(`x.n + ${{ into: 'matches.length', semi: 'z.n', anti: 'z.n' }[kind] ?? '(y?.n ?? 9)'}`)),
    );
    return [from('x', writer.firstSource()), obstacle(writer, 'x'), ...using(writer, consumed(writer, amounts))];
  },

  'a where after a join': (writer) => {
    const { dice, hazard } = writer;
    const hasThird = dice.oneIn(4);
    const kind = dice.pick(joinKinds);
    const rows = hasThird ? ['x', 'y', 'z'] : ['x', 'y'];
    const term = () => {
      const row = dice.pick(rows);
      if (kind !== 'inner' && !dice.oneIn(4)) return dice.pick([`!${row}`, `${row}?.j !== 1`, `!(${row}?.n > 3)`]);
      return hazard(dice.oneIn(5) ? testOfBoth(writer, 'x', 'y') : test(writer, row));
    };
    return [
      from('x', writer.firstSource()),
      obstacle(writer, 'x'),
      join(kind, 'y', writer.joinSource(), joinKeys(writer, 'x', 'y'), dice.oneIn(5) && test(writer, 'y')),
      hasThird && join(dice.pick(joinKinds), 'z', 'zs', joinKeys(writer, dice.pick(['x', 'y']), 'z')),
      kind === 'inner' && obstacle(writer, dice.pick(rows)),
      where(all(dice.several(1, 3, term))),
      dice.oneIn(4) && where(term()),
      dice.oneIn(6) && take(5),
      select(
        code`[${list(
          rows.map((row) => hazard(`${row}?.id`)),
          ', ',
        )}]`,
      ),
    ];
  },

  'a subquery that does not depend on the row': (writer) => {
    const { dice } = writer;
    const inner = writer.inSubquery();
    const hasMiddle = dice.oneIn(3);
    const amounts = subquery(
      from('y', hasMiddle && dice.oneIn(2) ? 'z.list' : writer.innerSource()),
      dice.oneIn(2) && where(dice.oneIn(4) && hasMiddle ? 'y.n > z.n' : test(writer, 'y')),
      obstacle(inner, 'y'),
      select(inner.hazard(dice.pick(['y.n', 'y.n', 'y.owner.id', 'y.n + least', '[y.n]']))),
    );
    const isNamed = dice.oneIn(5);
    const value = consumed(writer, isNamed ? 'amounts' : amounts);
    return [
      ...(hasMiddle ? [from('z', 'zs'), from('x', 'xs')] : [from('x', writer.firstSource())]),
      isNamed && let_('amounts', amounts),
      obstacle(writer, 'x'),
      ...using(writer, value),
    ];
  },

  'an aggregate of a group, for each of its rows': (writer) => {
    const { dice } = writer;
    const total = (name) => totalOf(writer, name, writer.hazard(amountOf(writer), { mayAwait: false }));
    const groups = [from('x', writer.firstSource()), group('x', 'x.j', 'g'), from('x', 'g')];
    const joined = [from('z', 'zs'), join('into', 'y', 'ys', joinKeys(writer, 'z', 'y')), from('x', 'matches')];
    const [start, name] = dice.oneIn(4) ? [joined, either('matches', 'asGroup(matches)')] : [groups, 'g'];
    return [...start, obstacle(writer, 'x'), ...using(writer, total(name))];
  },

  // Their selectors are assumed to give the same answers throughout a run, unless the file itself shows otherwise.
  'totals that a group or a window keeps': Object.assign(
    (writer) => {
      const { dice, hazard } = writer;
      const first = from('x', writer.firstSource());
      const amount = amountOf(writer);
      if (dice.oneIn(3) && !amount.includes('x.')) {
        return [
          first,
          group(hazard('x'), 'x.j', 'g'),
          select(code`[${hazard('g.key')}, ${totalOf(writer, 'g', amount)}]`),
        ];
      }
      const total = dice.oneIn(4)
        ? code`w.${dice.pick(['rank', 'denseRank'])}((r) => ${amount})`
        : totalOf(writer, dice.pick(['w', 'w.soFar()', 'w.frame(2)']), amount);
      return [first, window('x', 'x.j', 'w'), obstacle(writer, 'x'), ...using(writer, total)];
    },
    { sparesAmounts: true },
  ),

  'an object that recurs as a key': (writer) => {
    const { dice, hazard } = writer;
    const key = dice.pick(['x.owner', 'x.owner', 'x.owner.tags', '[x.owner, x.j]']);
    const start = [from('x', writer.firstSource()), obstacle(writer, 'x')];
    const id = hazard('x.id');
    return dice.weighted(
      [2, () => [...start, group(id, key, 'g'), select('g.items')]],
      [2, () => [...start, distinct(key), select(code`[${id}]`)]],
      [1, () => [...start, window(id, key, 'w'), select('[x.id, w.index]')]],
      [
        2,
        () => [
          ...start,
          join('inner', 'z', writer.smallSource(), [[key, key.replaceAll('x.', 'z.')]]),
          select(code`[${id}, z.id]`),
        ],
      ],
    );
  },

  'a sort of which few rows are wanted': (writer) => [
    from('x', writer.firstSource()),
    from('z', 'zs'),
    orderby(writer.dice.pick(['x.n - z.n', 'z.owner.id desc', 'x.n', 'x.n desc'])),
    // Adjacent `orderby` clauses would be one sort.
    let_('gap', 0),
    writer.dice.oneIn(2) ? obstacle(writer, 'x') : window('x.n', 'z.j', 'w'),
    writer.dice.oneIn(3) && take(3),
    select(code`[${writer.hazard('x.id')}, z.owner.id]`),
  ],
};

module.exports = { shapes };
