// Random expressions over the variables in scope.
//
// A variable is { name, type }, and a type { kind: 'row' | 'maybeRow' | 'value' }, or
// { kind: 'group' | 'window' | 'list' | 'matches', item }, which `isOptional` if an outer join may leave it undefined.
// A place is { dice, variables, isAsync, hasEffects, depth, newName, subquery }. Keys and selectors are promised to have
// no side effects, so only places with `hasEffects` write to the log.
const { code, either } = require('./code');

const ROW = { kind: 'row' };
const VALUE = { kind: 'value' };

const pure = (place) => ({ ...place, hasEffects: false });
const seeing = (place, variables) => ({ ...place, variables });
const isCollection = ({ type }) => type.item && !type.isOptional;

/** A callback of one item, which now and then also uses the variables around it. */
function callback(place, type, body) {
  const item = { name: place.newName(), type };
  const variables = place.dice.oneIn(8) ? [item, ...place.variables] : [item];
  return code`(${item.name}) => ${body({ ...pure(place), variables, isAsync: false, awaitsAnswer: false, depth: place.depth + 1 })}`;
}

/** A call of a statistic, of `minBy` or of `maxBy`. `target` ends in its dot. */
function statistic(place, target, item) {
  const { dice } = place;
  const selector = (body) => (item.kind === 'value' && dice.oneIn(3) ? '' : callback(place, item, body));
  const spread = (inner) => code`moderate(${amount(inner)})`;
  const p = () => (dice.oneIn(30) ? dice.pick([1.5, -0.1, NaN]) : dice.pick([0, 0.25, 0.5, 0.9, 1]));
  const method = dice.pick(['variance', 'stddev']);
  const rounded = (call) => code`rounded(${place.awaitsAnswer ? 'await ' : ''}${target}${call})`;
  return dice.weighted(
    [2, () => code`${target}countDistinct(${selector(equalityKey)})`],
    [1, () => rounded(code`median(${selector(amount)})`)],
    [1, () => rounded(code`quantile(${p()}, ${selector(amount)})`)],
    [1, () => rounded(code`${method}(${callback(place, item, spread)})`)],
    // The sum of the squares would lose these digits.
    [1, () => rounded(`${method}((v) => 1e9 + digit(v))`)],
    [2, () => code`${target}${dice.pick(['minBy', 'maxBy'])}(${callback(place, item, sortKey)})`],
  );
}

function aggregate(place, subject, item, dot = '.') {
  const { dice } = place;
  const target = code`${subject}${dot}`;
  if (place.depth > 2) return code`${target}count()`;
  return dice.weighted(
    [12, () => code`${target}count()`],
    [4, () => code`${target}count(${callback(place, item, condition)})`],
    [16, () => code`${target}${dice.pick(['sum', 'sum', 'average'])}(${callback(place, item, amount)})`],
    [8, () => code`${target}${dice.pick(['min', 'max'])}(${callback(place, item, sortKey)})`],
    [4, () => code`${target}${dice.pick(['count', 'sum', 'max'])}(digit)`],
    [item.kind === 'value' && 12, () => code`${target}${dice.pick(['sum', 'average', 'min', 'max'])}()`],
    [10, () => statistic(place, target, item)],
    [!place.awaitsAnswer && 1, () => code`${target}${dice.pick(['count', 'sum', 'max'])}((v) => unawaited(v))`],
  );
}

/** A call of a method that a group has in common with a query, and that is no aggregate. */
function rowsMethod(place, target, item) {
  const { dice } = place;
  const test = () => callback(place, item, condition);
  const lazy = () =>
    dice.weighted(
      [1, () => code`${dice.pick(['take', 'skip', 'drop', 'chunk'])}(${1 + dice.below(2)})`],
      [1, () => code`${dice.pick(['takeWhile', 'dropWhile'])}(${test()})`],
      [1, () => code`distinct(${callback(place, item, equalityKey)})`],
      [1, () => code`${dice.pick(['zip', 'union', 'except', 'intersect'])}(t2)`],
    );
  return dice.weighted(
    [2, () => code`${target}${dice.pick(['first', 'last'])}(${dice.oneIn(2) ? test() : ''})`],
    [1, () => code`${target}${dice.pick(['some', 'every', 'find'])}(${test()})`],
    [2, () => code`${target}${lazy()}.${dice.pick(['toArray', 'count', 'last'])}()`],
    [1, () => code`${target}toSet(digit).size`],
  );
}

function readGroup(place, column, name, { item }, dot) {
  return place.dice.weighted(
    [column !== 'n' && 6, () => code`${name}${dot}key`],
    [12, () => aggregate(place, name, item, dot)],
    [1, () => code`${name}${dot}items.length`],
    [place.isInText && 1, () => either(`${name}${dot}length`, `${name}${dot}items.length`)],
    [place.depth < 3 && column !== 'n' && 1, () => rowsMethod(place, `${name}${dot}`, item)],
  );
}

function readWindow(place, column, name, type, dot) {
  const { dice } = place;
  const size = (...sizes) => (dice.oneIn(60) ? dice.pick([-1, 1.5]) : dice.pick(sizes));
  const reach = () => size(0, 1, 2, 2, 5, Infinity, `${name}.index % 3`);
  const frame = () => `${name}${dot}${dice.oneIn(2) ? 'soFar()' : `frame(${dice.several(1, 2, reach).join(', ')})`}`;
  const tieKey = () => (dice.oneIn(3) || place.depth > 2 ? '' : callback(place, type.item, equalityKey));
  return dice.weighted(
    [3, () => readGroup(place, column, name, type, dot)],
    [1, () => code`${name}${dot}index`],
    [column !== 'n' && 2, () => code`${name}${dot}${dice.pick(['lag', 'lead'])}(${size('', '', 0, 2, 'limit')})`],
    [3, () => code`${name}${dot}${dice.pick(['rank', 'denseRank'])}(${tieKey()})`],
    [1, () => code`${name}${dot}ntile(${size(1, 2, 3, 4, 7)})`],
    [6, () => aggregate(place, frame(), type.item)],
    [1, () => code`${frame()}.items.${dice.pick(['length', 'map(digit).join()'])}`],
    [place.depth < 3 && column !== 'n' && 1, () => rowsMethod(place, `${frame()}.`, type.item)],
  );
}

/** Something read from one variable: one of `columns`, if it is a row. */
function read(place, columns, { name, type } = place.dice.pick(place.variables)) {
  const { dice } = place;
  const column = dice.pick(columns);
  const dot = type.isOptional ? '?.' : '.';
  const readList = () => (dice.oneIn(2) ? code`${name}${dot}length` : code`${name}?.[0]?.${column}`);
  switch (type.kind) {
    case 'row':
      return code`${name}.${column}`;
    case 'maybeRow':
      return code`${name}?.${column}`;
    case 'group':
      return readGroup(place, column, name, type, dot);
    case 'window':
      return readWindow(place, column, name, type, dot);
    case 'matches':
      return dice.oneIn(2) ? readList() : aggregate(place, either(name, `asGroup(${name})`), type.item, dot);
    case 'list':
      return readList();
    default:
      return column === 'n' && !dice.oneIn(4) ? code`digit(${name})` : code`${name}`;
  }
}

/** The type that a variable has wherever its value is passed on: only its own name has the methods of matches. */
const passedOn = (type) => (type.kind === 'matches' ? { ...type, kind: 'list' } : type);

/** Wraps an expression in what leaves its value alone: a log entry, a rare throw, an `await`. */
function disguised(place, inner) {
  const { dice } = place;
  return dice.weighted(
    [12, () => inner],
    [1, () => code`risky(${inner})`],
    [place.hasEffects && 5, () => code`note(${dice.below(100)}, ${inner})`],
    [place.isAsync && 4, () => either(code`(await later(${inner}))`, inner)],
  );
}

function amount(place) {
  return disguised(place, read(place, ['n', 'n', 'n', 'id', 'owner.id']));
}

function sortKey(place) {
  const part = () => read(place, ['a', 'a', 'a', 'b', 'b', 'n', 'id', 'owner.id']);
  return disguised(place, place.dice.oneIn(8) ? code`[${part()}, ${part()}]` : part());
}

/** A maker of keys of one shape, so that both sides of a join can have it. */
function keyShape(dice) {
  const columns = ['a', 'a', 'b', 'k', 'k', 'k', 'k', 'n', 'id', 'owner.id'];
  const [first, second] = [dice.pick(columns), dice.pick(columns)];
  return dice.weighted(
    [8, () => (place) => read(place, [first])],
    [1, () => (place) => code`digit(${read(place, [first])})`],
    [1, () => (place) => code`[${read(place, [first])}]`],
    [2, () => (place) => code`[${read(place, [first])}, ${read(place, [second])}]`],
    [
      1,
      () => (place) => {
        const [x, y] = [read(place, [first]), read(place, [second])];
        return dice.oneIn(2) ? code`({ x: ${x}, y: ${y} })` : code`({ y: ${y}, x: ${x} })`;
      },
    ],
  );
}

const equalityKey = (place) => disguised(place, keyShape(place.dice)(place));

/** Mostly true, so that rows reach the later clauses. It is never a bare `===`, which a join would take for a key. */
function condition(place) {
  const { dice } = place;
  const digit = () => code`digit(${read(place, ['id', 'id', 'a', 'n', 'owner.id'])})`;
  const test = dice.weighted(
    [4, () => code`${digit()} !== ${dice.below(5)}`],
    [2, () => code`${digit()} < limit`],
    [2, () => read(place, ['n', 'a', 'owner'])],
    [1, () => code`(${digit()} > 1 || ${digit()} % 2)`],
  );
  return disguised(place, test);
}

/** Any expression, as `{ text, type }`. */
function value(place) {
  const { dice } = place;
  const variable = dice.pick(place.variables);
  const canNest = place.depth < 2;
  const scalar = () => read(place, ['id', 'n', 'a', 'b', 'k']);
  const plain = (text) => ({ text, type: VALUE });
  const { text, type } = dice.weighted(
    // A group that is used whole cannot be replaced by running totals, so that is the rarer case.
    [
      ['group', 'window'].includes(variable.type.kind) ? 2 : 10,
      () => ({ text: variable.name, type: passedOn(variable.type) }),
    ],
    [6, () => plain(scalar())],
    [3, () => plain(code`[${scalar()}, ${scalar()}]`)],
    [3, () => plain(code`({ from: ${scalar()}, select: ${scalar()} })`)],
    [2, () => plain(code`[${place.variables.map(({ name }) => name).join(', ')}]`)],
    [
      canNest && 2,
      () => {
        const { text, type } = place.subquery(place);
        return dice.weighted(
          [2, () => plain(aggregate(place, text, type))],
          [1, () => plain(code`${text}.first()`)],
          [1, () => ({ text: code`${text}.toArray()`, type: { kind: 'list', item: type } })],
          [1, () => ({ text: code`[...${text}.take(2)]`, type: { kind: 'list', item: type } })],
        );
      },
    ],
  );
  return { text: disguised(place, text), type };
}

/** What only the ending `select` gives: values that are read after the run, and so must have captured their row. */
function deferredValue(place) {
  const later = { ...pure(place), isAsync: false };
  return place.dice.oneIn(2) ? code`(() => ${value(later).text})` : place.subquery(later).text;
}

/** An iterable, as `{ text, type }` with the type of its items. */
function source(place, tables) {
  const { dice, variables } = place;
  const rows = variables.filter(({ type }) => type.kind === 'row');
  const collections = variables.filter(isCollection);
  const table = dice.pick(tables);
  const { text, type } = dice.weighted(
    [6, () => ({ text: dice.oneIn(6) ? either(`\${${table}}`, table) : table, type: ROW })],
    [1, () => ({ text: code`${table}.map((row) => row?.${dice.pick(['a', 'n', 'k'])})`, type: VALUE })],
    [rows.length > 0 && 10, () => ({ text: code`${dice.pick(rows).name}.list`, type: ROW })],
    [
      collections.length > 0 && 20,
      () => {
        const { name, type } = dice.pick(collections);
        return { text: type.kind === 'group' && dice.oneIn(2) ? `${name}.items` : name, type: type.item };
      },
    ],
    [variables.length > 0 && 1, () => ({ text: "'a😀'", type: VALUE })],
    [
      dice.oneIn(2),
      () => ({ text: `range(${dice.pick(['0, 4', '3, 0, -1', '0, 1, 0.3', '2, 2', '1, 8, 3'])})`, type: VALUE }),
    ],
  );
  if (!place.hasEffects || dice.oneIn(3)) return { text, type };
  return { text: code`${place.isAsync ? 'asyncSource' : 'source'}(${dice.below(100)}, ${text})`, type };
}

module.exports = {
  ROW,
  VALUE,
  pure,
  seeing,
  read,
  callback,
  aggregate,
  statistic,
  sortKey,
  keyShape,
  equalityKey,
  condition,
  value,
  deferredValue,
  source,
};
