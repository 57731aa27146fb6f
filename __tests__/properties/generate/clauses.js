// Random clauses. Each takes a draft of a query, adds to its text, and updates the variables in scope.
const { code, either, list } = require('./code');
const {
  condition,
  equalityKey,
  keyShape,
  pure,
  read,
  seeing,
  sortKey,
  source,
  value,
  VALUE,
} = require('./expressions');

const names = (variables) => variables.map(({ name }) => name).join(', ');

/** An expression as the reference takes it: a function of a row. */
const ofRow = (variables, expression) => code`({ ${names(variables)} }) => ${expression}`;

/** A name or a destructuring pattern for a value of `type`. */
function pattern(draft, type, { mayShadow = true, mayDestructure = true } = {}) {
  const { dice } = draft;
  const first = mayShadow && draft.own.length > 0 && dice.oneIn(6) ? dice.pick(draft.own).name : draft.newName();
  const second = draft.newName();
  const of = (text, ...variables) => ({ text, variables, bind: `(${text}) => ({ ${names(variables)} })` });
  const parts = (text, secondType) => of(text, { name: first, type: VALUE }, { name: second, type: secondType });
  const destructures = mayDestructure && !type.isOptional && dice.oneIn(5);
  if (destructures && type.kind === 'row') {
    return dice.oneIn(2)
      ? parts(`{ a: ${first} = 0, owner: { id: ${second} } }`, VALUE)
      : parts(`{ b: ${first}, ...${second} }`, type);
  }
  if (destructures && type.kind === 'group')
    return parts(`{ key: ${first}, items: ${second} }`, { ...type, kind: 'list' });
  if (destructures && type.kind === 'list') return parts(`[${first}, ...${second}]`, type);
  return of(first, { name: first, type });
}

function count(draft) {
  const { dice } = draft;
  const text = dice.weighted(
    [45, () => dice.pick(draft.counts)],
    [4, () => dice.pick(['0', 'limit', 'Infinity', '2.7', "'2'", '(-0.5)'])],
    [1, () => dice.pick(['(-1)', 'NaN', 'undefined', 'null'])],
  );
  return draft.hasEffects && dice.oneIn(4) ? `note(0, ${text})` : text;
}

/** In an async query, now and then a promise where an `await` was forgotten. */
const forgetful = (draft, text) => (draft.isAsync && draft.dice.oneIn(40) ? code`unawaited(${text})` : text);

function joinTerms(draft, joined) {
  const { dice } = draft;
  const place = pure(draft.place());
  const [outer, inner] = [seeing(place, [dice.pick(draft.own)]), seeing(place, [dice.pick(joined)])];
  const filter = (side, variables, test) => either(test, code`{ filter: { ${side}: ${ofRow(variables, test)} } }`);
  const key = () => {
    const shape = dice.oneIn(3) ? (side) => code`digit(${read(side, ['id'])})` : keyShape(dice);
    const [a, b] = [shape(outer), shape(inner)];
    return either(
      list(dice.oneIn(2) ? [a, b] : [b, a], dice.pick([' === ', ' === ', ' == ', ' equals '])),
      code`{ key: { outer: ${ofRow(draft.own, a)}, inner: ${ofRow(joined, b)} } }`,
    );
  };
  const extra = () =>
    dice.weighted(
      [2, key],
      [2, () => filter('outer', draft.own, condition(outer))],
      [2, () => filter('inner', joined, condition(inner))],
      [1, () => filter('inner', joined, code`digit(${read(inner, ['id'])}) % 2 === 0`)],
      [
        3,
        () =>
          filter(
            'both',
            [...draft.own, ...joined],
            code`digit(risky(${read(outer, ['id'])})) <= digit(${read(inner, ['id', 'owner.id'])})`,
          ),
      ],
    );
  const extras = () => (dice.oneIn(3) ? dice.several(1, 2, extra) : []);
  return [...extras(), key(), ...extras()];
}

/** The type of a variable that an outer join may leave undefined. */
const optional = (type) =>
  type.kind === 'row' ? { kind: 'maybeRow' } : type.item ? { ...type, isOptional: true } : type;

const join = (kind) => (draft) => {
  const items = source(draft.argumentPlace(), ['t1', 't1', 't2']);
  const isOuter = ['left', 'right', 'full'].includes(kind);
  const joined = pattern(draft, items.type, { mayShadow: false, mayDestructure: !isOuter });
  const terms = joinTerms(draft, joined.variables);
  const matches = kind === 'into' && pattern(draft, { kind: 'matches', item: items.type }, { mayDestructure: false });
  const keyword = kind === 'inner' || kind === 'into' ? 'join' : `${kind} join`;
  draft.add(
    code`${keyword} ${joined.text} in ${items.text} on ${list(terms, ' && ')}${matches ? ` into ${matches.text}` : ''}`,
    code`.join('${kind}', ${items.text}, ${joined.bind}, [${list(terms, ', ')}], ${matches ? matches.bind : 'null'})`,
  );
  const loosened = (variables) => variables.map(({ name, type }) => ({ name, type: optional(type) }));
  if (kind === 'right' || kind === 'full') draft.own = loosened(draft.own);
  if (kind === 'inner' || kind === 'right') draft.declare(joined.variables);
  if (kind === 'left' || kind === 'full') draft.declare(loosened(joined.variables));
  if (!matches) return;
  draft.declare(matches.variables);
  // Shows up an array of matches that rows share.
  if (draft.dice.oneIn(3)) declare(draft, 'let', { text: `${matches.text}.pop()`, type: VALUE });
};

function declare(draft, keyword, { text, type }) {
  const bound = pattern(draft, type);
  draft.add(
    code`${keyword} ${bound.text} ${keyword === 'let' ? '=' : 'in'} ${text}`,
    code`.${keyword}(${ofRow(draft.own, text)}, ${bound.bind})`,
  );
  draft.declare(bound.variables);
}

/** A direction, as it is written and as an expression that tells whether it is downwards. */
function direction(draft) {
  const { dice } = draft;
  const word = dice.pick(['', '', ' asc', ' ascending', ' desc', ' desc', ' descending']);
  if (!word || !dice.oneIn(4)) return either(word, word.includes('desc'));
  const test = dice.pick(['limit > 3', 'limit === 3', 't2.length', 't1.length % 2', 't0[99]']);
  const condition = draft.hasEffects && dice.oneIn(3) ? `note(1, ${test})` : test;
  return either(`${word} if ${condition}`, `${word.includes('desc') ? '!!' : '!'}(${condition})`);
}

const comparators = ['byDigit', 'byBigint', 'byBoolean', 'bySignOrNothing', 'byTruthOrNothing', 'byDigitAfterSorting'];

function orderby(draft) {
  const { dice } = draft;
  // Adjacent clauses are one sort. The orders of an earlier one are written again with these.
  const earlier = draft.takeBackSort();
  const orders = dice.several(1, dice.pick([1, 2, 3]), (at) => {
    // A key that uses only the variables of an outer query is a compile error.
    const chosen = sortKey(seeing(pure(draft.place()), draft.own));
    // Every sort compares two different first keys, if there are any. It may have no need of the later ones.
    const isMistake = earlier.length + at === 0 && dice.oneIn(40);
    const key = isMistake ? code`digit(${chosen})` : forgetful(draft, chosen);
    const using = isMistake ? dice.pick(['byPromise', 'byNaN']) : dice.oneIn(4) && dice.pick(comparators);
    const way = direction(draft);
    return either(
      code`${key}${way}${using ? ` using ${using}` : ''}`,
      code`{ key: ${ofRow(draft.own, key)}, descending: ${way}, using: ${using || 'undefined'} }`,
    );
  });
  const all = [...earlier, ...orders];
  const separator = dice.oneIn(3) ? ' orderby ' : ', ';
  draft.add(code`orderby ${list(all, separator)}`, code`.orderby(${list(all, ', ')})`, all);
}

function window(draft) {
  const { dice } = draft;
  const place = pure(draft.place());
  const item = dice.oneIn(3) ? { text: read(place, ['n', 'n', 'a']), type: VALUE } : value(place);
  const key = !dice.oneIn(3) && forgetful(draft, equalityKey(place));
  const view = pattern(draft, { kind: 'window', item: item.type }, { mayDestructure: false });
  draft.add(
    code`window ${item.text}${key ? code` by ${key}` : ''} into ${view.text}`,
    code`.window(${ofRow(draft.own, item.text)}, ${ofRow(draft.own, key || 'undefined')}, ${view.bind})`,
  );
  draft.declare(view.variables);
}

/** Adds a `group` without its `into`, and gives the type of its rows. */
function group(draft) {
  const item = value(pure(draft.place()));
  const key = forgetful(draft, equalityKey(pure(draft.place())));
  draft.add(code`group ${item.text} by ${key}`, code`.group(${ofRow(draft.own, item.text)}, ${ofRow(draft.own, key)})`);
  return { kind: 'group', item: item.type };
}

/** Adds a `select` without its `into`, and gives the type of its rows. */
function select(draft, { text, type } = value(draft.place())) {
  const selected = draft.isAsync && draft.dice.oneIn(4) ? code`later(${text})` : text;
  draft.add(code`select ${selected}`, code`.select(${ofRow(draft.own, text)})`);
  return type;
}

const into = (ending) => (draft) => {
  const bound = pattern(draft, ending(draft));
  draft.add(`into ${bound.text}`, `.into(${bound.bind})`);
  draft.own = bound.variables;
};

const ofExpression = (keyword, method, make) => (draft) => {
  const text = forgetful(draft, make(draft.place()));
  draft.add(code`${keyword} ${text}`, code`.${method}(${ofRow(draft.own, text)})`);
};

const ofCount = (keyword) => (draft) => {
  const text = count(draft);
  draft.add(`${keyword} ${text}`, `.${keyword}(${text})`);
};

/** The clauses that may stand between the first and the last. */
const clauses = {
  where: ofExpression('where', 'where', condition),
  let: (draft) => declare(draft, 'let', value(draft.place())),
  from: (draft) => declare(draft, 'from', draft.source(draft.place(), ['t2'])),
  orderby,
  join: join('inner'),
  'join into': join('into'),
  'left join': join('left'),
  'right join': join('right'),
  'full join': join('full'),
  'semi join': join('semi'),
  'anti join': join('anti'),
  'group into': into(group),
  'select into': into(select),
  distinct: ofExpression('distinct by', 'distinct', (place) => equalityKey(pure(place))),
  skip: ofCount('skip'),
  take: ofCount('take'),
  'skip while': ofExpression('skip while', 'skipWhile', condition),
  'take while': ofExpression('take while', 'takeWhile', condition),
  window,
};

module.exports = { clauses, count, group, pattern, select };
