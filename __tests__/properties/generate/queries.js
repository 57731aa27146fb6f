// Whole queries, put together from random clauses.
const { clauses, group, pattern, select } = require('./clauses');
const { code, either, list } = require('./code');
const { Dice } = require('./dice');
const { aggregate, deferredValue, read, ROW, source, value, VALUE } = require('./expressions');

const clauseKinds = Object.keys(clauses);

/** A query in the making. `own` are its range variables, and `outer` those of the queries around it. */
class Draft {
  own = [];
  #parts = [];

  constructor({ dice, variables, isAsync, hasEffects, depth, newName, counts }) {
    Object.assign(this, { dice, outer: variables, isAsync, hasEffects, depth, newName, counts });
  }

  #placeOf(variables) {
    const { dice, isAsync, hasEffects, depth, newName, counts } = this;
    return { dice, variables, isAsync, hasEffects, depth, newName, counts, subquery, isInText: true };
  }

  place() {
    return this.#placeOf([...this.own, ...this.outer]);
  }

  argumentPlace() {
    return this.#placeOf(this.outer);
  }

  source(place, tables) {
    return place.depth < 2 && this.dice.oneIn(10) ? subquery(place, tables) : source(place, tables);
  }

  add(macro, plain, orders) {
    this.#parts.push({ text: either(macro, plain), orders });
  }

  /** Removes the last clause if it is an `orderby`, and gives its orders. */
  takeBackSort() {
    return this.#parts.at(-1).orders ? this.#parts.pop().orders : [];
  }

  declare(variables) {
    this.own = [...this.own.filter((old) => !variables.some(({ name }) => name === old.name)), ...variables];
  }

  start(items) {
    const bound = pattern(this, items.type);
    this.add(code`from ${bound.text} in ${items.text}`, code`naiveFrom(${items.text}, ${bound.bind})`);
    this.declare(bound.variables);
  }

  /** Adds a random ending clause and what may follow it. Gives the type of the rows. */
  end() {
    const { dice } = this;
    const isOutermost = this.depth === 0;
    const selecting = (kind, text) => select(this, { text, type: { ...VALUE, holds: kind } });
    const type = dice.weighted(
      [14, () => select(this)],
      [3, () => group(this)],
      [isOutermost && 1, () => selecting('pair', code`[${read(this.place(), ['a'])}, ${value(this.place()).text}]`)],
      [isOutermost && 1, () => selecting('result', code`toResult(${read(this.place(), ['id'])})`)],
      [isOutermost && 2, () => selecting('deferred', deferredValue(this.place()))],
    );
    const distinct = (draft) => draft.add('distinct', '.distinct()');
    while (dice.oneIn(4)) dice.pick([distinct, clauses.skip, clauses.take])(this);
    return type;
  }

  /** Selects every variable, but a group or a window through its methods. Gives the type of the rows. */
  endPlainly() {
    const place = this.place();
    const show = (variable) => {
      const { name, type } = variable;
      const dot = type.isOptional ? '?.' : '.';
      if (type.kind === 'group') return list([`${name}${dot}key`, aggregate(place, name, type.item, dot)], ', ');
      const views = () => this.dice.several(2, 3, () => read(place, ['a'], variable));
      return type.kind === 'window' ? list(views(), ', ') : name;
    };
    return select(this, { text: code`[${list(this.own.map(show), ', ')}]`, type: VALUE });
  }

  text() {
    const text = list(
      this.#parts.map((part) => part.text),
      this.depth === 0 ? '\n    ' : ' ',
    );
    return either(text, code`${text}.rows`);
  }
}

function subquery(place, tables = ['t2']) {
  const draft = new Draft({ ...place, isAsync: false, depth: place.depth + 1 });
  draft.start(draft.source(draft.argumentPlace(), tables));
  place.dice.several(0, 2, () => clauses[place.dice.pick(clauseKinds)](draft));
  const type = draft.end();
  return { text: code`(${draft.text()})`, type };
}

/** Makes a query long without losing its rows. */
const filler = (draft) => draft.add('where limit', '.where(() => limit)');

/** A maker of names, among them some that generated code would like for itself. */
function namer() {
  const tempting = ['x', 'i', 'row', 'rows', 'key', 'item', 'result', 'index', '_i', '_row', 'group_', 'items'];
  let made = 0;
  return () => tempting[made++] ?? `v${made}`;
}

/**
 * The query of a recipe, as `{ text, type }`. `counts` are what `skip` and `take` mostly get. A plain query reads an
 * array and selects all it has, so that nothing hides what the clauses between did.
 */
function makeQuery({ isAsync, isPlain, start, middle, end }, counts) {
  const draft = new Draft({
    dice: new Dice(start),
    variables: [],
    isAsync,
    hasEffects: true,
    depth: 0,
    newName: namer(),
    counts,
  });
  draft.start(isPlain ? { text: 't0', type: ROW } : draft.source(draft.argumentPlace(), ['t0']));
  for (const [kind, seed] of middle) {
    draft.dice = new Dice(seed);
    (kind === 'filler' ? filler : clauses[kind])(draft);
  }
  draft.dice = new Dice(end);
  const type = isPlain ? draft.endPlainly() : draft.end();
  return { text: draft.text(), type };
}

module.exports = { clauseKinds, makeQuery };
