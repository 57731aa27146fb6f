type Role = 'condition' | 'key';

/** Errors for query text that is valid JavaScript, and can still only be a mistake. */
export const slipMessages = {
  'query-length': () => 'A query is lazy and has no `length`. Call `count()`.',
  'query-index': (holder: string, index: number) =>
    `A ${holder} is no array, so \`[${index}]\` is always undefined. ` +
    `Call \`${index === 0 ? '' : `skip(${index}).`}first()\`${holder === 'query' ? '' : `, or read \`items[${index}]\``}.`,
  'method-not-called': (name: string) => `\`${name}\` is a method, and here it is not called. Write \`${name}()\`.`,
  'query-as-value': (role: Role) =>
    role === 'condition'
      ? 'A query is an object, so as a condition it is true even without rows. Ask it with `some(row => …)`, or ' +
        'compare its `count()`.'
      : 'A query is an object that equals only itself and has no order. For a key of its rows, call `toArray()`.',
  'function-as-value': (role: Role) =>
    `A function as a ${role} is never called. The range variables are in scope already: write just its body.`,
  'assignment-as-condition': () =>
    'A single `=` assigns. To compare, write `===`. If you do mean to assign, put the assignment in parentheses.',
  'in-array': () => "JavaScript's `in` looks at the indexes of an array, not its values. Write `[…].includes(value)`.",
  'constant-sort-key': (row: string, column: string) =>
    `This sort key is the same for every row, so it sorts nothing. To choose a column by its name, write ` +
    `\`${row}[${column}]\`. To turn the order round, write \`desc\` after a key, or \`desc if condition\`.`,
  'hole-uses-row': (name: string) =>
    `A hole is evaluated once, before any row exists, so it cannot use the range variable \`${name}\`. ` +
    'Drop the `${}` around it: the text is code already.',
};
