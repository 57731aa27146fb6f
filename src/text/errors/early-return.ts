const OWN_FUNCTION = 'Move that code into a function, and test the value that it returns.';

/** For each place from which a macro cannot return: what is wrong there, and the mend. */
const NO_RETURN = {
  'top level': `at the top level of a file there is no function to return from. ${OWN_FUNCTION}`,
  parameter: "a parameter's default runs before the body of its function. Move it into the body.",
  'class field':
    'a class field has no function to return from. Work the value out in a static method that makes the instance.',
  'static block': `a static block has no function to return from. ${OWN_FUNCTION}`,
  constructor:
    '`new` would give what a constructor returns as the instance. Use it in a static method that calls `new`.',
  setter: 'what a setter returns is dropped. Use a method.',
  generator: 'a loop drops what a generator returns. Test the value yourself, and `yield` the failure.',
  forEach: 'it would leave only the callback, and `forEach` drops what that returns. Use a `for…of` loop.',
  'row clause':
    'a row clause of a query runs apart from the function around it. Select the Results or Options, and unwrap ' +
    "the query's `toResult()` or `toOption()`.",
  moved: 'the macro around it runs this code in a function of its own. Put it in a ${hole}, or in a variable before.',
  'no statement': 'no statement can run in a decorator or an enum. Put its value in a variable before.',
};

export type NoReturn = keyof typeof NO_RETURN;

/** Errors of `orReturn` and `someOrReturn`. */
export const earlyReturnMessages = {
  'return-not-allowed': (macro: string, reason: NoReturn) => `\`${macro}\` cannot stand here: ${NO_RETURN[reason]}`,
  'one-argument': (macro: string, what: string) =>
    `\`${macro}\` takes one ${what} in parentheses, and no text: \`${macro}(find(id))\`.`,
};
