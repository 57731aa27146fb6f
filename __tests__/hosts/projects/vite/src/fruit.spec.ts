import oql from 'oql.macro';
import { pipeRes } from 'pipe.macro';
import { err, ok } from 'pipe.macro/runtime';
import { expect, test } from 'vitest';
import { fruit } from './fruit';

test('a query', () => {
  expect([...oql`from f in fruit group f by f.length into g select g.count()`]).toEqual([1, 2]);
});

test('a pipeline', () => {
  expect(pipeRes`fruit |> ok(%.length) |> err |> ok`).toEqual({ ok: false, error: 3 });
});
