// The reference evaluator: a generator for each clause, nested loops for joins, a linear search for keys.
// A row is an object of the range variables in scope, and `bind` turns a value into such an object.
const { equalityKey, isCyclic, matchesNothing, sameKey } = require('./keys');
const { columnOrder, sortedBy } = require('./order');
const { Group, Query, Window } = require('./results');

// Looking up a global is slow in Jest's sandbox.
const { Symbol } = globalThis;

/** An argument as an iterable that refuses to read a one-shot iterator twice. */
function argument(source) {
  let wasRead = false;
  return new Query(function* () {
    if (wasRead && typeof source?.next === 'function') throw new TypeError('one-shot source');
    wasRead = true;
    for (const item of source) yield item;
  });
}

class Clauses {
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

  /** A clause that needs all rows before it gives one. `read` is what it takes from each row as the row arrives. */
  #whole(read, rearrange) {
    const { rows } = this;
    return this.#next(
      new Query(function* () {
        yield* rearrange([...rows.map(read)]);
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
    if (count === null) throw new RangeError('take null');
    return this.#next(this.rows.take(count));
  }

  skipWhile(condition) {
    return this.#next(this.rows.dropWhile(condition));
  }

  takeWhile(condition) {
    return this.#next(this.rows.takeWhile(condition));
  }

  distinct(keyOf = (value) => value) {
    return this.#eachRun(() => {
      const seen = [];
      return this.where((row) => {
        const key = equalityKey(keyOf(row));
        return !seen.some((other) => this.#same(key, other)) && seen.push(key);
      });
    });
  }

  /** Gives `finish` each row with its group, and its place in that group. */
  #partition(itemOf, keyOf, finish) {
    const read = (row) => {
      const [item, key] = [itemOf(row), keyOf(row)];
      return { row, key, content: equalityKey(key), item };
    };
    return this.#whole(read, (entries) => {
      const firsts = [];
      for (const entry of entries) {
        const first = firsts.find(({ content }) => this.#same(entry.content, content));
        if (!first) firsts.push(entry);
        entry.group = first?.group ?? new Group(entry.key, []);
        entry.index = entry.group.items.push(entry.item) - 1;
      }
      return entries.flatMap(finish);
    });
  }

  group(itemOf, keyOf) {
    return this.#partition(itemOf, keyOf, ({ group, index }) => (index === 0 ? [group] : []));
  }

  window(valueOf, keyOf, bind) {
    const view = ({ row, group, index }) => [{ ...row, ...bind(new Window(this.referee, group, index)) }];
    return this.#partition(valueOf, keyOf, view);
  }

  /** Every key is checked, whether or not the sort comes to compare it. */
  orderby(...orders) {
    const read = (row) => ({ row, keys: orders.map(({ key }) => key(row)) });
    return this.#whole(read, (entries) => {
      const column = (at) => entries.map(({ keys }) => keys[at]);
      const columns = orders.map((order, at) => columnOrder(column(at), { ...order, breaksTies: at > 0 }));
      return sortedBy(entries, columns).map(({ row }) => row);
    });
  }

  /** The keys of one side of a join, or undefined if the row can match nothing. */
  #joinKeys(terms, side, row) {
    const keys = [];
    const passes = terms.every((term) => {
      if (term.key) return keys.push(term.key[side](row));
      return term.filter?.[side] ? term.filter[side](row) : true;
    });
    if (passes && !keys.some(matchesNothing)) return equalityKey(keys);
    // Nothing says whether a key that is never looked up is checked.
    if (isCyclic(keys)) this.referee.allowError();
    return undefined;
  }

  /** A term is `{ key: { outer, inner } }` or `{ filter: { outer | inner | both } }`. */
  join(kind, source, bind, terms, bindMatches) {
    const items = argument(source);
    const accepts = (row) => terms.every(({ filter }) => !filter?.both || filter.both(row));
    const entryOf = (item) => ({ item, keys: this.#joinKeys(terms, 'inner', bind(item)), isMatched: false });
    const gives = (...kinds) => kinds.includes(kind);

    function* pairs() {
      let entries;
      for (const outer of this.rows) {
        entries ??= [...items.map(entryOf)];
        const keys = this.#joinKeys(terms, 'outer', outer);
        const matches = [];
        for (const entry of entries) {
          if (!keys || !entry.keys || !keys.every((key, i) => this.#same(key, entry.keys[i]))) continue;
          const row = { ...outer, ...bind(entry.item) };
          if (!accepts(row)) continue;
          entry.isMatched = true;
          matches.push(entry.item);
          if (gives('inner', 'left', 'right', 'full')) yield row;
        }
        if (gives('into')) yield { ...outer, ...bindMatches(matches) };
        if (gives('left', 'full') && matches.length === 0) yield { ...outer, ...bind(undefined) };
        if (gives(matches.length === 0 ? 'anti' : 'semi')) yield outer;
      }
      if (!gives('right', 'full')) return;
      for (const { item, isMatched } of entries ?? [...items.map(entryOf)]) if (!isMatched) yield bind(item);
    }
    return this.#next(new Query(pairs.bind(this))).where(() => true);
  }
}

/** Starts a query, as its first `from` does. The chain's `rows` is the result. */
const naiveFrom = (referee) => (source, bind) => new Clauses(referee, argument(source)).select(bind);

module.exports = { naiveFrom };
