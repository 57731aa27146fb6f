import { parse } from '@babel/parser';
import { getOuterBindingIdentifiers } from '@babel/types';

const statementsOf = (source) => parse(source, { sourceType: 'module' }).program.body;

const namesOf = (node) => Object.keys(getOuterBindingIdentifiers(node));

/** The names that a module exports. */
export const exportsOf = (source) =>
  statementsOf(source)
    .filter(({ type }) => type === 'ExportNamedDeclaration')
    .flatMap(({ declaration, specifiers }) =>
      declaration ? namesOf(declaration) : specifiers.map(({ exported }) => exported.name),
    );

/** A module's top-level statements, with an import of several names split into one for each. */
function partsOf(source) {
  const textOf = ({ start, end }) => source.slice(start, end);
  return statementsOf(source).flatMap((statement) =>
    statement.type === 'ImportDeclaration'
      ? statement.specifiers.map((specifier) => {
          const clause = specifier.type === 'ImportSpecifier' ? `{ ${textOf(specifier)} }` : textOf(specifier);
          return { names: namesOf(specifier), text: `import ${clause} from ${textOf(statement.source)};`, words: [] };
        })
      : {
          names: namesOf(statement.declaration ?? statement),
          text: textOf(statement),
          // Words, not references: a bundler would miss the names that are used inside macro text.
          words: textOf(statement).match(/[\w$]+/g),
        },
  );
}

/** What is left of a module when only `name`, and whatever that mentions, is kept. */
export function excerpt(source, name) {
  const parts = partsOf(source);
  const words = new Set([name]);
  const kept = new Set();
  // A Set's iterator also visits what is added on the way.
  for (const word of words) {
    for (const part of parts.filter(({ names }) => names.includes(word))) {
      kept.add(part);
      for (const mentioned of part.words) words.add(mentioned);
    }
  }
  return parts
    .filter((part) => kept.has(part))
    .map(({ text }) => text)
    .join('\n');
}
