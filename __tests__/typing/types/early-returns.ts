import oql from 'oql.macro';
import { flow, orReturn, pipe, pipeRes, someOrReturn } from 'pipe.macro';
import { err, ok, tap, type Err, type Ok, type Result } from 'pipe.macro/runtime';
import { exactly } from './exact.js';

declare function parse(text: string): Result<number, 'syntax'>;
declare function check(n: number): Result<Date, 'range'>;
declare function load(id: string): Promise<Result<string[], 'lost'>>;
declare function wrap<T>(value: T): Result<T, 'wrap'>;
declare function find(id: string): Date | null;
declare const text: string;

// The value
export function values() {
  exactly<number>()(orReturn(parse(text)));
  exactly<Date>()(someOrReturn(find(text)));
  exactly<string>()(someOrReturn('quoted' as string));
  exactly<number>()(orReturn(text ? { ok: true, value: text.length } : { ok: false, error: 'empty' }));
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- what is unchecked stays so
  exactly<any>()(someOrReturn(orReturn(JSON.parse(text))));
  return ok();
}

// An inferred type includes each failure.
function twoSteps() {
  const n = orReturn(parse(text));
  return ok([n, orReturn(check(n))].length);
}
exactly<Ok<number> | Err<'syntax'> | Err<'range'>>()(twoSteps());
exactly<Promise<number | Err<'lost'>>>()((async () => orReturn(await load(text)).length)());
exactly<{ at: Date } | null>()((() => ({ at: someOrReturn(find(text)) }))());
exactly<Date | Err<'syntax'> | Err<'range'>>()((() => orReturn(check(orReturn(parse(text)))))());
exactly<number>()((() => orReturn(ok(1 + 1)))());

// It is typed where it stands, with what is known there.
const narrowed = (r?: Result<number, 'absent'>) => (r ? orReturn(r) : 0);
exactly<number | Err<'absent'>>()(narrowed());

function loop(first: string) {
  let total = 0;
  for (let n = orReturn(parse(first)); orReturn(check(n)); n = orReturn(wrap(n + 1))) total += n;
  return total;
}
exactly<number | Err<'syntax'> | Err<'range'> | Err<'wrap'>>()(loop(text));

function tried() {
  let step: 'start' | 'parsed' = 'start';
  try {
    const n = orReturn(parse(text));
    step = 'parsed';
    return orReturn(check(n)).getTime();
  } catch {
    exactly<'start' | 'parsed'>()(step);
    return someOrReturn(find(step)).getTime();
  }
}
exactly<number | null | Err<'syntax'> | Err<'range'>>()(tried());

// In macro text, it belongs to the function around that. An arrow and a flow are functions of their own.
exactly<Date | Err<'syntax'> | Err<'range'>>()((() => pipe`text |> parse |> orReturn |> orReturn(check(%))`)());
exactly<number | Err<'syntax'>>()((() => pipe`${orReturn(parse(text))} |> Math.abs`)());
exactly<string[] | Err<'wrap'>>()((() => oql`from x in orReturn(wrap([text])) select x`.toArray())());
exactly<number | Err<'syntax'>>()(pipe`text |> t => orReturn(parse(t))`);
exactly<number | Err<'syntax'>>()(pipe(text, (t) => orReturn(parse(t))));
exactly<string | Err<'syntax'>>()(flow`parse |> orReturn() |> String`(text));
exactly<(() => number | Err<'syntax'>) | null>()((() => someOrReturn(find(text)) && (() => orReturn(parse(text))))());

// A declared type must hold each failure.
export async function declared(id: string): Promise<Result<number, 'lost' | 'syntax'>> {
  const [first = ''] = orReturn(await load(id));
  // @ts-expect-error -- 'range' is not among the errors
  orReturn(check(first.length));
  // @ts-expect-error -- nor is null
  someOrReturn(find(first));
  // @ts-expect-error -- a stage too
  pipe`1 |> check |> orReturn`; // eslint-disable-line @typescript-eslint/no-unused-expressions -- it is only checked
  // @ts-expect-error -- a promise is no Result
  orReturn(load(id));
  return ok(orReturn(parse(first)));
}

export const short = (): Result<number, 'syntax'> => ok(orReturn(parse(text)));
// @ts-expect-error -- a number cannot hold the failure
export const tooNarrow = (): number => orReturn(parse(text));

export function all<T, E>(results: Result<T, E>[]): Result<T[], E> {
  const found: T[] = [];
  for (const result of results) found.push(orReturn(result));
  return ok(found);
}

export function idOf<T extends { id: string }>(row: T | undefined): string | undefined {
  return someOrReturn(row).id;
}

// The entries of allSettled are Results.
async function settled() {
  const [entry] = await Promise.allSettled([Promise.resolve(text)]);
  return orReturn(entry);
}
exactly<Promise<string | PromiseRejectedResult>>()(settled());

// The head of pipeRes keeps its type, Result or not.
exactly<Ok<Result<number, 'syntax'>>>()(pipeRes`parse(text) |> ok`);
exactly<Ok<Err<1>>>()(pipeRes`err(1) |> ok`);
exactly<Err<'syntax'> | Result<Date, 'range'>>()(pipeRes`parse(text) |> % |> check`);

// tap
exactly<number>()(
  pipe(
    text.length,
    tap((n) => n.toFixed()),
  ),
);
exactly<number>()(
  pipe(
    text.length,
    tap((value: unknown) => String(value)),
    (n) => n + 1,
  ),
);
exactly<string>()(tap((value: string) => value.length)(text));
exactly<Promise<string>>()((async () => pipe`text |> await tap(load)`)());
