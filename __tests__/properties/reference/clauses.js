// The reference evaluator: a generator for each clause, nested loops for joins, a linear search for keys.
// A row is an object of the range variables in scope, and `bind` turns a value into such an object.
const { checkEqualityKey, compareRanked, isCyclic, isMissing, isNullish, ranked, sameKey } = require('./keys');
const { Group, Query } = require('./results');

/** An argument as an iterable that refuses to read a one-shot iterator twice. */
function argument(source) {
  let wasRead = false;
  return new Query(function* () {
    if (wasRead && typeof source?.next === 'function') throw new TypeError('one-shot source');
    wasRead = true;
    for (const item of source) yield item;
  });
}

function compareBy({ descending, using = compareRanked }, a, b) {
  if (a === undefined || b === undefined) return (a === undefined) - (b === undefined);
  return descending ? -using(a, b) : using(a, b);
}

class Clauses {
  /** `referee.step()` counts the work done; `referee.allowError()` notes that the language lets this run throw. */
  constructor(referee, rows) {
    this.referee = referee;
    this.rows = rows;
  }

  #next(rows) {
    return new Clauses(this.referee, rows);
  }

  #flatMap(expand) {
    const counted = this.rows.flatMap(expand).filter(() => this.referee.step(50));
    return this.#next(counted);
  }

  /** A clause that starts afresh in each run. */
  #eachRun(run) {
    return this.#next(new Query(() => run().rows[Symbol.iterator]()));
  }

  /** A clause that needs all rows before it gives one. */
  #whole(rearrange) {
    const { rows } = this;
    return this.#next(
      new Query(function* () {
        yield* rearrange([...rows]);
      }),
    );
  }

  #same(a, b) {
    return this.referee.step(typeof a === 'object' ? 10 : 1) && sameKey(a, b);
  }

  from(source, bind) {
    return this.#flatMap((row) => argument(source(row)).map((item) => ({ ...row, ...bind(item) })));
  }

  let(value, bind) {
    return this.#flatMap((row) => [{ ...row, ...bind(value(row)) }]);
  }

  where(condition) {
    return this.#flatMap((row) => (condition(row) ? [row] : []));
  }

  select(value) {
    return this.#flatMap((row) => [value(row)]);
  }

  into(bind) {
    return this.select(bind);
  }

  skip(count) {
    return this.#next(this.rows.drop(count));
  }

  take(count) {
    return this.#next(this.rows.take(count));
  }

  distinct(keyOf = (value) => value) {
    return this.#eachRun(() => {
      const seen = [];
      return this.where((row) => {
        const key = checkEqualityKey(keyOf(row));
        return !seen.some((other) => this.#same(key, other)) && seen.push(key);
      });
    });
  }

  group(itemOf, keyOf) {
    return this.#whole((rows) => {
      const groups = [];
      for (const row of rows) {
        const key = checkEqualityKey(keyOf(row));
        const group = groups.find((other) => this.#same(key, other.key));
        if (group) group.items.push(itemOf(row));
        else groups.push(new Group(key, [itemOf(row)]));
      }
      return groups;
    });
  }

  /** Every key is checked, whether or not the sort comes to compare it. */
  orderby(...orders) {
    const sortKey = (key, using) => (isMissing(key) ? undefined : using ? key : ranked(key));
    const compare = (a, b) => orders.reduce((sign, order, i) => sign || compareBy(order, a.keys[i], b.keys[i]), 0);
    return this.#whole((rows) =>
      rows
        .map((row) => ({ row, keys: orders.map(({ key, using }) => sortKey(key(row), using)) }))
        .sort(compare)
        .map(({ row }) => row),
    );
  }

  /** The keys of one side of a join, or undefined if the row can match nothing. */
  #joinKeys(terms, side, row) {
    const keys = [];
    const passes = terms.every((term) => {
      if (term.key) return keys.push(term.key[side](row));
      return term.filter?.[side] ? term.filter[side](row) : true;
    });
    if (passes && !keys.some(isNullish)) return checkEqualityKey(keys);
    // Nothing says whether a key that is never looked up is checked.
    if (isCyclic(keys)) this.referee.allowError();
    return undefined;
  }

  /** A term is `{ key: { outer, inner } }` or `{ filter: { outer | inner | both } }`. */
  join(kind, source, bind, terms, bindMatches) {
    const items = argument(source);
    const accepts = (row) => terms.every(({ filter }) => !filter?.both || filter.both(row));
    return this.#eachRun(() => {
      let entries;
      return this.#flatMap(
        function* (outer) {
          entries ??= [...items].map((item) => ({ item, keys: this.#joinKeys(terms, 'inner', bind(item)) }));
          const keys = this.#joinKeys(terms, 'outer', outer);
          const matches = [];
          for (const entry of entries) {
            if (!keys || !entry.keys || !keys.every((key, i) => this.#same(key, entry.keys[i]))) continue;
            const row = { ...outer, ...bind(entry.item) };
            if (!accepts(row)) continue;
            matches.push(entry.item);
            if (kind === 'inner' || kind === 'left') yield row;
          }
          if (kind === 'into') yield { ...outer, ...bindMatches(matches) };
          if (kind === 'left' && matches.length === 0) yield { ...outer, ...bind(undefined) };
          if (kind === (matches.length === 0 ? 'anti' : 'semi')) yield outer;
        }.bind(this),
      );
    });
  }
}

/** Starts a query, as its first `from` does. The chain's `rows` is the result. */
const naiveFrom = (referee) => (source, bind) => new Clauses(referee, argument(source)).select(bind);

module.exports = { naiveFrom };
