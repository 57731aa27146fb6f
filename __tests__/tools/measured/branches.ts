// Each line with a comment has a branch that is never taken.
import oql from 'oql.macro';
import { pipe, pipeRes } from 'pipe.macro';
import { ok } from 'oql.macro/runtime';

const rows: number[] = [1, 2];

export const inClauses = (): number[] =>
  oql`
    from n in rows
    where n > 0 || rows.length > 5 // branch in text
    select (n > 0 ? n : -n) as number // branch in text
  `.toArray();

// The optimiser copies these terms.
export const inCopiedTerms = (): number[] =>
  oql`
    from n in rows
    join m in rows on m === n
    where n > 0 || n < -5 // branch in text
    from k in rows
    where (k > 1 ? k : -k) === n
    select m
  `.toArray();

export const inStages = () =>
  pipeRes(
    1,
    (n: number) => ok(n ?? 0), // branch
    ok,
  );

export const around = () => (rows.length > 0 ? 0 : pipe`1 |> String`); // branch
