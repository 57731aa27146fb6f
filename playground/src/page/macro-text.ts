// Colours the text of a macro as code. It goes by the compiler's rule: a keyword stands where no expression can go on.
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { StreamLanguage, type StringStream } from '@codemirror/language';
import { parseMixed } from '@lezer/common';

const words = (list: string): Set<string> => new Set(list.split(' '));

const MACRO = /^(?:oql(?:\.async)?|pipe(?:Res|Opt|Maybe)?|flow|ignore)\b/;
const BEFORE_EXPRESSION = words(
  'from in let where orderby using join on equals group by select into skip take window if',
);
const BEFORE_KEYWORD = words('left right full semi anti asc ascending desc descending distinct');
const OPERATORS = words('await new typeof void delete instanceof as async function return const yield');
const CLAUSE = 'macroName';

interface State {
  afterOperand: boolean;
  inComment: boolean;
}

function word(text: string, stream: StringStream, state: State): string | null {
  const { afterOperand } = state;
  const opensQuery = text === 'from' && stream.match(/^\s+(?:[[{]|[\w$]+\s+in\b)/, false);
  const isClause = opensQuery || text === 'while' || (afterOperand && BEFORE_EXPRESSION.has(text));
  state.afterOperand = !isClause && !OPERATORS.has(text);
  if (isClause || (afterOperand && BEFORE_KEYWORD.has(text))) return CLAUSE;
  if (OPERATORS.has(text)) return 'keyword';
  return /^(?:true|false|null|undefined)$/.test(text) ? 'bool' : null;
}

function token(stream: StringStream, state: State): string | null {
  if (state.inComment || stream.match('/*')) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return 'comment';
  }
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return 'comment';
  if (stream.match(/^[\p{ID_Start}$_][\p{ID_Continue}$]*/u)) return word(stream.current(), stream, state);

  const { afterOperand } = state;
  state.afterOperand = true;
  if (stream.match(/^(['"])(?:\\.|.)*?\1/)) return 'string';
  if (!afterOperand && stream.match(/^\/(?:\\.|[^/])+\/\w*/)) return 'string';
  if (stream.match(/^\d[\w.]*/)) return 'number';
  if (stream.match(/^\.[\p{ID_Continue}$]+/u)) return 'propertyName';
  if (!afterOperand && stream.eat('%')) return CLAUSE;
  if (stream.eat(/[)\]}]/)) return null;
  state.afterOperand = false;
  if (stream.match('|>')) return CLAUSE;
  if (!stream.match('...')) stream.next();
  return null;
}

const macroText = StreamLanguage.define<State>({
  startState: () => ({ afterOperand: false, inComment: false }),
  token,
});

export const languageWithMacros = typescriptLanguage.configure({
  wrap: parseMixed(({ name, node, from, to }, input) => {
    const tag = name === 'TemplateString' && node.parent?.name === 'TaggedTemplateExpression' && node.prevSibling;
    if (!tag || to - from <= 2 || !MACRO.test(input.read(tag.from, tag.to))) return null;
    return { parser: macroText.parser, overlay: [{ from: from + 1, to: to - 1 }] };
  }),
});
