const SEVERAL_VALUES: Record<string, string> = {
  select: 'For several columns, select an object: `select { a, b }`.',
  group: 'For a key of several parts, use an array or an object: `by [a, b]`.',
  window: 'For a value or a key of several parts, use an array or an object: `by [a, b]`.',
  distinct: 'For a key of several parts, use an array: `by [a, b]`.',
  let: 'Give each name a `let` of its own.',
  from: 'Give each source a `from` of its own.',
  where: 'Join conditions with `&&`.',
  join: 'Join the terms of a condition with `&&`.',
};

const everyMatch = (name: string): string =>
  `\`from ${name} in source where condition\`, and add the rows without a match with \`concat\``;

/** What does the work of each kind of join for a condition that has no key. */
const WITHOUT_KEY = {
  inner: () => '`from … in source where condition`',
  into: (name: string) => `\`let matches = source.filter(${name} => condition)\``,
  left: (name: string) => `\`let ${name} = source.find(${name} => condition)\`, which gives the first match`,
  right: everyMatch,
  full: everyMatch,
  semi: (name: string) => `\`where source.some(${name} => condition)\``,
  anti: (name: string) => `\`where !source.some(${name} => condition)\``,
};

/** Errors in queries. */
export const queryMessages = {
  'missing-from': (found: string) =>
    `A query begins with \`from\`, not \`${found}\`. Write \`from x in source\` first, and \`select\` last.`,
  'missing-select': () =>
    'The query stops after this clause without saying what it yields. End it with `select value` or ' +
    '`group value by key`.',
  'clause-after-end': (found: string, ending: string) =>
    `\`${found}\` cannot follow the \`${ending}\` that ends the query. Move it before \`${ending}\`, or go on with ` +
    `\`into\`: \`${ending} … into row ${found} …\`, and end with another \`select\`.`,
  'distinct-without-key': () =>
    'A bare `distinct` compares the values that the query yields. Move it after the last `select`, or write ' +
    '`distinct by key`.',
  'unexpected-comma': (clause: string, isSubquery: boolean) =>
    `\`${clause}\` takes one expression here. ${SEVERAL_VALUES[clause] ?? 'Remove the comma and what follows it.'}` +
    (isSubquery ? ' To end the subquery before the comma, give it parentheses of its own.' : ''),
  'into-on-special-join': (type: string) =>
    `Only a plain \`join\` takes \`into\`. Remove \`${type}\`: \`join … into\` keeps every row, with an empty array ` +
    'where nothing matches.',
  'left-join-pattern': (type: string) =>
    (type === 'right'
      ? 'A `right join` takes a name, not a pattern.'
      : `A \`${type} join\` binds \`undefined\` where nothing matches, which cannot be destructured.`) +
    ' Give it a name, and take that apart afterwards: `let { id } = name ?? {}`.',
  'join-without-key': (joined: string, type: keyof typeof WITHOUT_KEY, name: string) =>
    `This condition has no key: a term such as \`row.id === ${joined}\`, with only joined names on one side and only ` +
    `earlier range variables on the other. For any other condition, write ${WITHOUT_KEY[type](name)}.`,
  'join-shadows': (name: string) =>
    `\`${name}\` is already a range variable, and the condition of a join must see both. Choose another name.`,
  'argument-uses-row': (name: string, argument: string) =>
    `${argument} is evaluated once, before any row exists, so it cannot use the range variable \`${name}\`. ` +
    (argument === 'The source of a join'
      ? 'For a source that differs by row, write `from … in source where condition`.'
      : 'Use a value from outside the query.'),
  'out-of-scope': (name: string, clause: string, line: number, mend: string) =>
    `The range variable \`${name}\` went out of scope at the \`${clause}\` on line ${line}. ${mend}`,
  'range-variable-assigned': (name: string) =>
    `The range variable \`${name}\` is a constant. Bind a new value with \`let ${name} = …\`, or compare with \`===\`.`,
  'await-in-query': (isSubquery: boolean) =>
    isSubquery
      ? 'A subquery is synchronous, so its row clauses cannot `await`. Await in a `let` of the enclosing ' +
        '`oql.async` query, or nest an `oql.async` query.'
      : 'This clause runs for each row, where a plain query cannot `await`. Use `oql.async`, or await once in a ' +
        '${hole}.',
  'yield-in-query': () =>
    'This clause runs for each row, where a query cannot `yield`. Yield once in a ${hole}, or `yield*` the query.',
};
