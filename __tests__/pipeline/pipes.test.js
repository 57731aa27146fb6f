import oql from 'oql.macro';
import pipe from 'pipe.macro';
import { compose, Pipe } from 'pipe.macro/runtime';

class Total extends Pipe {
  sum = 0;
  next(n) {
    return (this.sum += n);
  }
  reset() {
    this.sum = 0;
  }
}

const double = (n) => n * 2;
const feed = (target, ...inputs) => inputs.map((input) => target.next(input));
const pull = (source, count) => Array.from({ length: count }, () => source.next());

test('connect and compose take functions, objects with `next`, and arrays of them', () => {
  const offset = {
    by: 1,
    next(n) {
      return n + this.by;
    },
  };
  expect(feed(new Total().connect(double).connect([offset, [], [String]]), 1, 2)).toEqual(['3', '7']);
  expect(feed(compose(double, [new Total()], offset), 1, 2)).toEqual([3, 7]);
  expect(compose().next(1)).toBe(1);
});

test('a function gets the input and nothing else', () => {
  const seen = Pipe.from([
    function (...args) {
      return [this, args];
    },
  ]);
  expect(seen.next(1)).toEqual([undefined, [1]]);
});

test('bypass, optional and enumerate', () => {
  expect(feed(new Total().bypass(), 1, 2)).toEqual([
    [1, 1],
    [2, 3],
  ]);
  expect(feed(new Total().optional(), 1, null, 0, undefined, 2)).toEqual([1, undefined, 1, undefined, 3]);
  expect(feed(new Total().enumerate(), 5, 5)).toEqual([
    [0, 5],
    [1, 10],
  ]);
});

test('boxed hides the class and shares the state', () => {
  const total = new Total();
  const boxed = total.boxed();
  expect([boxed instanceof Pipe, boxed instanceof Total, 'sum' in boxed]).toEqual([true, false, false]);
  expect([boxed.next(1), total.next(1), boxed.next(1)]).toEqual([1, 2, 3]);
});

test.each([
  ['connect', () => new Total().connect(new Total())],
  ['compose', () => compose(double, [[new Total()]], { next: double })],
  ['bypass', () => new Total().bypass()],
  ['optional', () => new Total().optional()],
  ['enumerate', () => new Total().enumerate()],
  ['boxed', () => new Total().boxed()],
  ['from', () => Pipe.from(new Total())],
  ['parallel', () => compose((n) => [n, n], Pipe.parallel(new Total(), Pipe.counter()))],
  ['counter', () => Pipe.counter(5)],
  ['fromIterable', () => Pipe.fromIterable([1, 2])],
])('reset reaches through %s', (_, make) => {
  const target = make();
  const first = feed(target, 1, 1, 1);
  expect(feed(target, 1, 1, 1)).not.toEqual(first);
  target.reset();
  expect(feed(target, 1, 1, 1)).toEqual(first);
});

test('reset leaves alone what has no reset of its own', () => {
  let count = 0;
  const counting = Pipe.from(() => ++count);
  counting.next();
  counting.reset();
  expect(counting.next()).toBe(2);
});

test('counter, identity and parallel', () => {
  expect([pull(Pipe.counter(), 3), pull(Pipe.counter(10, -5), 3)]).toEqual([
    [0, 1, 2],
    [10, 5, 0],
  ]);
  expect(Pipe.parallel(Pipe.identity(), double, [double, String]).next([null, 2, 3])).toEqual([null, 4, '6']);
  expect(Pipe.parallel(Pipe.counter(), Pipe.counter(7)).next()).toEqual([0, 7]);
});

describe('fromIterable', () => {
  test('gives undefined after the last item, and never the return value', () => {
    function* items() {
      yield 1;
      return 'end';
    }
    expect(pull(Pipe.fromIterable(items()), 3)).toEqual([1, undefined, undefined]);
  });

  test('starts on the first `next`, and closes an unfinished iterator on reset', () => {
    const events = [];
    const source = Pipe.fromIterable({
      *[Symbol.iterator]() {
        try {
          events.push('open');
          yield* [1, 2];
        } finally {
          events.push('close');
        }
      },
    });
    source.reset();
    expect(events).toEqual([]);
    source.next();
    source.reset();
    expect([source.next(), events]).toEqual([1, ['open', 'close', 'open']]);
  });

  test('a generator cannot start afresh, and goes on', () => {
    const source = Pipe.fromIterable(
      (function* () {
        yield* [1, 2];
      })(),
    );
    source.next();
    source.reset();
    expect(source.next()).toBe(2);
  });
});

test('iteration ends at the first null or undefined, and goes on from there', () => {
  const source = Pipe.fromIterable([0, '', false, null, 1]);
  expect([[...source], [...source], [...source]]).toEqual([[0, '', false], [1], []]);
});

test('a pipe is a query source, pulled no further than needed', () => {
  const totals = Pipe.counter(1).connect(new Total());
  const odd = oql`from n in totals where n % 2 === 1 take 2 select n`;
  expect([odd.toArray(), odd.toArray()]).toEqual([
    [1, 3],
    [15, 21],
  ]);
});

test('`p.next` is a stage', () => {
  const total = new Total();
  expect([1, 2].map((n) => pipe`n |> double |> total.next`)).toEqual([2, 6]);
});

test.each([[undefined], [null], [3], ['text'], [{ next: 1 }], [[double, null]]])('%p is refused at once', (value) => {
  for (const use of [Pipe.from, compose, Pipe.parallel, (next) => new Total().connect(next)]) {
    expect(() => use(value)).toThrow(/^A pipe was given .*, not a pipe-like\.\nPass a function/);
  }
});

test('fromIterable refuses what is not iterable', () => {
  expect(() => Pipe.fromIterable(3)).toThrow('`Pipe.fromIterable` got number, not an iterable.');
});

describe('the end of a source', () => {
  const letters = () => Pipe.fromIterable(['a']);
  const firstThree = (source) => oql`from x in source take 3 select x`.toArray();

  test.each([
    ['enumerate', letters().enumerate(), [0, 'a']],
    ['bypass', letters().bypass(), [undefined, 'a']],
    ['both', letters().enumerate().bypass().enumerate(), [0, [undefined, [0, 'a']]]],
    ['a boxed enumerate', Pipe.from([letters().enumerate().boxed()]), [0, 'a']],
    ['enumerate after an optional part', letters().connect(Pipe.from(String).optional().enumerate()), [0, 'a']],
  ])('ends the iteration of %s', (_, source, only) => {
    expect(firstThree(source)).toEqual([only]);
  });

  test('still reaches a function, which may pad it, and `next`', () => {
    const padded = letters().connect((letter = '-') => letter);
    expect(firstThree(padded.enumerate()).join(' ')).toBe('0,a 1,- 2,-');
    expect(pull(letters().enumerate(), 2)[1]).toEqual([1, undefined]);
  });
});

test.each([
  [() => new Total().connect(double, String), '`connect([f, g])`'],
  [() => new Total().connect(double, [String]), '`connect([f, g])`'],
  [() => Pipe.from(double, new Total()), '`Pipe.from([f, g])`'],
  [() => Pipe.parallel([double, String]).next([1, 10]), '`Pipe.parallel(f, g)`'],
  [() => Pipe.parallel(double, String).next(1), '`next([a, b])`'],
])('what would be dropped is refused: %#', (run, mend) => {
  expect(run).toThrow(TypeError);
  expect(run).toThrow(mend);
});

test('further arguments that drop nothing are harmless', () => {
  expect([double, String].map(Pipe.from).map((each) => each.next(2))).toEqual([4, '2']);
  expect(Pipe.parallel(double).next([1, undefined])).toEqual([2]);
});
