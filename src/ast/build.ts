import template from '@babel/template';
import * as t from '@babel/types';

/** What a template takes in a `${}`. A string is the name of a variable. */
type Part = string | t.Node | t.Node[] | null;

const options = { allowAwaitOutsideFunction: true };
const expressionTemplate = template.expression(options);
const statementsTemplate = template.statements(options);

/** Builds an expression from a template, which is parsed once. The parts are inserted as they are, not copied. */
export function expression(strings: TemplateStringsArray, ...parts: Part[]): t.Expression {
  return expressionTemplate.ast(strings, ...parts);
}

export function statements(strings: TemplateStringsArray, ...parts: Part[]): t.Statement[] {
  return statementsTemplate.ast(strings, ...parts);
}

/** `undefined`, spelled so that no variable can shadow it. */
export function voidZero(): t.Expression {
  return t.unaryExpression('void', t.numericLiteral(0));
}
