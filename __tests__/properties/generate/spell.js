// Clauses in both spellings, from their parts. Each is a function of the range variables in scope.
const { code, either, list } = require('./code');

const ofRow = (names, expression) => code`({ ${names.join(', ')} }) => (${expression})`;
const bind = (name) => `(${name}) => ({ ${name} })`;
const clause = (macro, plain, names) => ({ text: either(macro, plain), names });

const from = (name, source) => (names) =>
  clause(
    code`from ${name} in ${source}`,
    names.length === 0
      ? code`naiveFrom(${source}, ${bind(name)})`
      : code`.from(${ofRow(names, source)}, ${bind(name)})`,
    [...names, name],
  );

const let_ = (name, value) => (names) =>
  clause(code`let ${name} = ${value}`, code`.let(${ofRow(names, value)}, ${bind(name)})`, [
    ...names.filter((old) => old !== name),
    name,
  ]);

const ofExpression = (keyword, method) => (expression) => (names) =>
  clause(code`${keyword} ${expression}`, code`.${method}(${ofRow(names, expression)})`, names);

const ofCount = (keyword) => (count) => (names) => clause(`${keyword} ${count}`, `.${keyword}(${count})`, names);

/** Each order is written as in a query: `key [desc] [using compare]`. */
const orderby =
  (...orders) =>
  (names) => {
    const plain = orders.map((order) => {
      const [, key, descending, using] = /^(.*?)( desc)?(?: using (\w+))?$/.exec(order);
      return code`{ key: ${ofRow(names, key)}, descending: ${!!descending}, using: ${using ?? 'undefined'} }`;
    });
    return clause(`orderby ${orders.join(', ')}`, code`.orderby(${list(plain, ', ')})`, names);
  };

/** `keys` are pairs of an outer and an inner key. A join of the kind `into` calls its matches `matches`. */
const join = (kind, name, source, keys, innerFilter) => (names) => {
  const terms = keys.map(([outer, inner]) =>
    either(`${inner} === ${outer}`, code`{ key: { outer: ${ofRow(names, outer)}, inner: ${ofRow([name], inner)} } }`),
  );
  if (innerFilter) terms.push(either(innerFilter, code`{ filter: { inner: ${ofRow([name], innerFilter)} } }`));
  const keyword = kind === 'inner' || kind === 'into' ? 'join' : `${kind} join`;
  const added = { into: ['matches'], semi: [], anti: [] }[kind] ?? [name];
  return clause(
    code`${keyword} ${name} in ${source} on ${list(terms, ' && ')}${kind === 'into' ? ' into matches' : ''}`,
    code`.join('${kind}', ${source}, ${bind(name)}, [${list(terms, ', ')}], ${bind('matches')})`,
    [...names, ...added],
  );
};

const group = (item, key, name) => (names) =>
  clause(
    code`group ${item} by ${key} into ${name}`,
    code`.group(${ofRow(names, item)}, ${ofRow(names, key)}).into(${bind(name)})`,
    [name],
  );

const window = (value, key, name) => (names) =>
  clause(
    code`window ${value} by ${key} into ${name}`,
    code`.window(${ofRow(names, value)}, ${ofRow(names, key)}, ${bind(name)})`,
    [...names, name],
  );

/** The text of a query. Falsy clauses are left out. */
function query(...clauses) {
  let names = [];
  const texts = clauses.filter(Boolean).map((write) => {
    const written = write(names);
    names = written.names;
    return written.text;
  });
  return either(list(texts, ' '), code`${list(texts, '')}.rows`);
}

module.exports = {
  distinct: ofExpression('distinct by', 'distinct'),
  from,
  group,
  join,
  let_,
  orderby,
  query,
  select: ofExpression('select', 'select'),
  skip: ofCount('skip'),
  skipWhile: ofExpression('skip while', 'skipWhile'),
  subquery: (...clauses) => code`(${query(...clauses)})`,
  take: ofCount('take'),
  takeWhile: ofExpression('take while', 'takeWhile'),
  where: ofExpression('where', 'where'),
  window,
};
