// Copies the declarations of the macros and the runtime into a form that TypeScript 4.9 to 5.3 can read, so that the
// source may use later features. `exports` and `typesVersions` in package.json lead those versions to the copy.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');

const ENTRIES = ['macro/index.d.ts', 'macro/index.d.mts'];
const COPY = 'dist/ts4.9';

/** Every type meets the constraint `Exact`, under which literals and tuples are inferred as such, three levels deep. */
const EXACT = `
type ExactList<Item> = readonly Item[] | readonly [Item, ...Item[]];
type ExactOver<Item> = {} | null | undefined | string | number | bigint | boolean | ExactList<Item> | { [key: string]: Item };
type Exact = ExactOver<ExactOver<ExactOver<{} | null | undefined | string | number | bigint | boolean>>>;`;

function withoutLabel(member) {
  if (!ts.isNamedTupleMember(member)) return member.getText();
  return `${member.dotDotDotToken ? '...' : ''}(${member.type.getText()})${member.questionToken ? '?' : ''}`;
}

/** The later features: which nodes use each, what to write in their place, and what that needs declared. */
const FEATURES = [
  {
    isUsedBy: (node) => ts.isTypeReferenceNode(node) && node.typeName.getText() === 'NoInfer',
    rewrite: (node) => node.getText(),
    declares: 'type NoInfer<T> = [T][T extends unknown ? 0 : never];',
  },
  {
    isUsedBy: (node) => ts.isTypeParameterDeclaration(node) && node.modifiers?.[0].kind === ts.SyntaxKind.ConstKeyword,
    rewrite({ name, constraint, default: fallback }) {
      const bound = constraint?.getText().replace(/^readonly unknown\[\]$/, 'ExactList<Exact>') ?? 'Exact';
      return `${name.text} extends ${bound}${fallback ? ` = ${fallback.getText()}` : ''}`;
    },
    declares: EXACT,
  },
  {
    isUsedBy: (node) => ts.isTupleTypeNode(node) && new Set(node.elements.map(ts.isNamedTupleMember)).size > 1,
    rewrite: ({ elements }) => `[${elements.map(withoutLabel).join(', ')}]`,
  },
];

function without(text, { isUsedBy, rewrite, declares = '' }) {
  const uses = [];
  const visit = (node) => void (isUsedBy(node) ? uses.push(node) : node.forEachChild(visit));
  visit(ts.createSourceFile('types.d.ts', text, ts.ScriptTarget.Latest, true));
  if (uses.length === 0) return text;
  const edit = (rest, node) => rest.slice(0, node.getStart()) + rewrite(node) + rest.slice(node.end);
  // Without `export {}`, a declaration file exports all that it declares.
  return `${uses.reduceRight(edit, text)}${declares}\nexport {};\n`;
}

function writeOlderTypes(root) {
  const files = new Set(ENTRIES);
  for (const file of files) {
    const text = fs.readFileSync(path.join(root, file), 'utf8');
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      files.add(path.posix.join(file, '..', fileName.replace(/\.js$/, '.d.ts')));
    }
    const copy = path.join(root, COPY, file);
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    fs.writeFileSync(copy, FEATURES.reduce(without, text));
  }
  fs.writeFileSync(path.join(root, COPY, 'dist/esm/package.json'), '{ "type": "module" }\n');
}

module.exports = { writeOlderTypes };
