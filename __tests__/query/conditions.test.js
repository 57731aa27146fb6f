const { onEveryPath, watched } = require('./support.js');

onEveryPath((rows) => {
  test.each([
    ['from n in [1, 2, 5, 1] take while n < 3 select n', [1, 2]],
    ['from n in [1, 2, 5, 1] skip while n < 3 select n', [5, 1]],
    [
      'from a in [1, 2] from b in [1, 2] take while a + b < 4 from c in [0, 0] select a * 10 + b',
      [11, 11, 12, 12, 21, 21],
    ],
    ['from n in [3, 1, 9, 2] take while n < 9 orderby n select n', [1, 3]],
    ['from n in [3, 1, 9, 2] orderby n skip while n < 3 take 1 select n', [3]],
    ['from n in [1, null, 2] orderby n desc if true select n', [2, 1, null]],
    ['from n in [2, null, 1] orderby n desc if 0 select n', [1, 2, null]],
    ['from n in [1, null, 2] orderby n asc if false using (a, b) => a - b take 2 select n', [2, 1]],
  ])('%s', async (text, expected) => expect(await rows(text)).toEqual(expected));

  test('`take while` closes its source before a sort gives a row', async () => {
    const log = [];
    await rows('from n in xs take while n < 2 orderby n select log.push(n)', { xs: watched([1, 2, 3], log), log });
    expect(log).toEqual(['open', 'pull', 'pull', 'close', 1]);
  });

  test('`skip while` stops asking once the condition fails', async () => {
    const isSmall = jest.fn((n) => n < 2);
    await rows('from n in [1, 2, 3] skip while isSmall(n) select n', { isSmall });
    expect(isSmall).toHaveBeenCalledTimes(2);
  });

  test('the condition of a direction is evaluated once', async () => {
    const isDown = jest.fn(() => true);
    expect(await rows('from n in [1, 2, 3] orderby n desc if isDown() select n', { isDown })).toEqual([3, 2, 1]);
    expect(isDown).toHaveBeenCalledTimes(1);
  });
});
