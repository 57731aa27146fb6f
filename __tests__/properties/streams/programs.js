// Async queries over the sources `s0` to `s3`, with their consumers.
const { code, either } = require('../generate/code');
const { Dice } = require('../generate/dice');
const { from, join, let_, orderby, query, select, take, takeWhile, where } = require('../generate/spell');

const joinKinds = ['inner', 'inner', 'left', 'right', 'full', 'semi', 'anti'];

function consumer(dice, rows) {
  return dice.weighted(
    [2, () => code`await ${rows}.forEach(see);`],
    [1, () => code`see(await ${rows}.${dice.pick(['toArray', 'first', 'count'])}());`],
    [2, () => code`for await (const row of ${rows}) { if (see(row) === ${dice.below(5)}) break; await pause(); }`],
    [3, () => code`await drive(${rows}[Symbol.asyncIterator]());`],
  );
}

/** `used` are the numbers of the sources that it names. It touches none of them if it `takesNothing`. */
function makeProgram(seed) {
  const dice = new Dice(seed);
  const used = [0];
  const source = (at) => (used.push(at), `s${at}`);
  const joined = (name, at) => join(dice.pick(joinKinds), name, source(at), [['Number(a)', `Number(${name})`]]);
  const takesNothing = dice.oneIn(15);
  const hasMethods = dice.oneIn(2);
  const text = query(
    from('a', 's0'),
    dice.oneIn(3) && let_('slow', either('await pause()', '0')),
    dice.oneIn(5) &&
      dice.pick([where('Number(a) > 1'), takeWhile('Number(a) < 3'), orderby('Number(a) desc'), take(1)]),
    !dice.oneIn(4) && joined('b', 1),
    dice.oneIn(3) && joined('c', 2),
    (names) => select(`[${names.filter((name) => name !== 'slow')}].join('')`)(names),
    takesNothing && !hasMethods ? take(0) : dice.oneIn(4) && take(1 + dice.below(3)),
  );
  const site = either(code`oql.async\`${text}\``, text);
  const limit = hasMethods && dice.oneIn(2) && dice.pick([1, 2, 3, Infinity]);
  const methods = [
    dice.oneIn(2) && `.${dice.pick(['concat', 'zip', 'union', 'intersect', 'except'])}(${hasMethods && source(3)})`,
    limit && either(`.mapConcurrent(work, ${limit})`, '.map(work)'),
    dice.oneIn(5) && dice.pick(['.chunk(2)', '.chunk(2).flatMap((rows) => rows)', '.takeWhile((row, at) => at < 2)']),
    takesNothing ? '.take(0)' : dice.oneIn(3) && `.take(${1 + dice.below(3)})`,
  ].filter((method) => hasMethods && method);
  const rows = methods.reduce((chain, method) => code`${chain}${method}`, site);
  // A source may fail while the query waits to be consumed.
  const body = dice.oneIn(2)
    ? code`begin(); ${consumer(dice, rows)}`
    : code`const rows = ${rows}; await pause(); begin(); ${consumer(dice, 'rows')}`;
  return { body, used, takesNothing, limit };
}

module.exports = { makeProgram };
