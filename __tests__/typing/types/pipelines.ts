/* eslint-disable @typescript-eslint/no-unused-expressions -- these call sites are only checked */
import oql, { type Query } from 'oql.macro';
import pipe, { flow, ignore, pipeMaybe, pipeOpt, pipeRes } from 'pipe.macro';
import { err, ok, type Err, type Ok, type Result } from 'pipe.macro/runtime';
import { orders, type Shape } from './data.js';
import { exactly } from './exact.js';

declare function times(n: number, factor: number): number;
declare function first<T>(items: readonly T[]): T | undefined;
declare function map<T, U>(items: T[], callback: (item: T) => U): U[];
declare function area(shape: Shape): number;
declare function load(url: string): Promise<string[]>;
declare const text: string;
declare const tools: { size(this: { size: unknown }, text: string): number } | undefined;

// Each kind of stage
exactly<string>()(pipe`'abcd' |> .length |> times(2) |> String`);
exactly<string>()(pipe`4 => (times(10)) => String`);
exactly<string>()(pipe('4 |> String'));
exactly<string>()(pipe`text`);
exactly<boolean>()(pipe`text |> (.trim(), (.length, % > 1))`);
exactly<number | undefined>()(pipe`orders |> first |> ?.total`);
exactly<string[]>()(pipe`[1, 2] |> map((n) => n.toFixed())`);
exactly<number>()(pipe`orders |> first |> (% ? %.total : 0)`);
exactly<{ id: number; size: number }>()(pipe`{ id: 1 } |> { ...%, size: %.id }`);
exactly<Set<string>>()(pipe`text |> new Set(%)`);
exactly<string>()(pipe`text |> [trim]`);
exactly<string>()(pipe`text |> String::replace('a', 'b') |> String::trim`);
exactly<string[]>()(pipe`[1] |> Array::map((n) => n.toFixed())`);
exactly<boolean>()(pipe`new Set([1]) |> Set::delete(1)`);
exactly<Shape>()(pipe`text |> JSON.parse |> as Shape |> &`);
exactly<number>()(pipe`text |> (s) => s.length |> function (n) { return n; } |> { Math.abs }`);
exactly<number>()(pipe`text |> ${(s) => s.length} |> ${Math.abs}`);
exactly<number | undefined>()(pipe`text |> tools?.size`);
exactly<Date>()(pipe`text |> () => new Date()`);
exactly<number>()(pipe`{ kind: 'circle', radius: 1 } |> area`);
exactly<number>()(pipe`2 |> { kind: 'square', side: % } |> area`);
exactly<readonly [1, 2]>()(pipe`[1, 2] |> as const`);
exactly<undefined>()(ignore`text |> load`);
exactly<number>()(pipe<number>`text |> .length`);
// @ts-expect-error -- the value is a number
pipe<string>`text |> .length`;

ignore`
  text
  // @ts-expect-error
  |> times(2)
  |> String
  // @ts-expect-error
  |> .size
`;

export async function awaiting(options: { url?: string }) {
  exactly<Promise<string[]>>()(pipe`text |> load`);
  exactly<number>()(pipe`text |> await load |> .length`);
  exactly<string[]>()(pipe`text |> load |> await`);
  exactly<string[]>()(pipe`load(text) |> await`);
  exactly<string[]>()(pipe`await load(text) |> .concat(await load(%[0]!))`);
  if (options.url) exactly<string[]>()(pipe`text |> await load |> .concat(await load(options.url))`);
}

// Early return
declare function parse(text: string): Result<number, 'syntax'>;
declare function check(n: number): Result<Date, RangeError>;
exactly<Ok<Date> | Err<'syntax'> | Err<RangeError>>()(pipeRes`text |> parse |> check`);
exactly<Ok<string> | Err<'syntax'>>()(pipeRes`text |> parse |> & |> (n) => ok(n.toFixed())`);
exactly<Ok<number> | Err<'syntax'> | Err<Error>>()(pipeRes`text |> (s) => (s ? ok(s) : err(new Error())) |> parse`);
exactly<Result<number, 'syntax'>>()(pipeRes`text |> parse |> as number`);
export const widened: Result<Date, 'syntax' | RangeError> = pipeRes`text |> parse |> check`;

declare function cached(id: string): number | undefined;
declare function remote(id: string): Date | null;
exactly<number | Date | null>()(pipeOpt`text |> cached |> remote`);
exactly<Date | null | undefined>()(pipeMaybe`first([text]) |> cached |> .toFixed() |> remote`);

// flow
exactly<(input: string) => Result<number, 'syntax'>>()(flow`parse`);
exactly<(input: number) => string>()(flow`times(2) |> String`);
exactly<(input: number) => number>()(flow`times?.(2)`);
exactly<(input: Date) => number>()(flow`(date: Date) => date.getTime()`);
exactly<(input: string) => Promise<number>>()(flow`await load |> .length`);
exactly<number[]>()([text].map(flow`.trim() |> .length`));
exactly<(text: string) => number>()(flow<(text: string) => number>`.trim() |> .length`);
export const measure: (text: string) => number = flow`.trim() |> .length`;

// With queries
exactly<number>()(pipe`orders |> oql\`from o in \${%} select o.total\` |> [sum]`);
exactly<Query<string>>()(oql`from o in orders select pipe('o.total |> times(2) |> String')`);

// A statement that follows a line without a semicolon
// prettier-ignore
{
  const before = text
  ignore`before |> load`
}

export function walk(node: { next?: typeof node } | undefined) {
  while (node) node = pipe`node |> .next`;
}
