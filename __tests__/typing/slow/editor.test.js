const { cleanUp } = require('../../support/pack.js');
const { projectWith, writeFolder, marked } = require('../support/project.js');
const { startServer, applyEdits } = require('../support/tsserver.js');

afterAll(cleanUp);

const DATA = `export interface Order { id: number; total: number; tags: string[] }
export const orders: Order[] = [];
export const customers = [{ id: 1, name: 'Ada' }];
export const spare = 0;
export const double = (n: number) => n * 2;
`;
const IMPORTS = `import oql from 'oql.macro';
import pipe from 'pipe.macro';
import { customers, double, orders } from './data';
`;

describe.each(['5.9', '6'])('the plugin in tsserver %s', (version) => {
  let server;
  let file;

  beforeAll(() => {
    const project = projectWith(version);
    const options = { module: 'preserve', plugins: [{ name: 'oql.macro/typescript' }] };
    writeFolder('app', { 'data.ts': DATA, 'main.ts': 'export {};\n' }, options);
    file = project.path('app/main.ts');
    server = startServer(project);
  });
  afterAll(() => server.stop());

  /** Puts `source` into the editor, and gives a way to ask about its first mark. */
  async function edit(source, imports = IMPORTS) {
    const { text, marks } = marked(imports + source);
    await server.request('updateOpen', { openFiles: [{ file, fileContent: text }] });
    return { text, marks, ask: (command, args) => server.request(command, { file, ...marks[0], ...args }) };
  }

  async function errorsIn(source, imports) {
    const { ask, text } = await edit(source, imports);
    const errors = [...(await ask('syntacticDiagnosticsSync')), ...(await ask('semanticDiagnosticsSync'))];
    const lines = text.split('\n');
    return errors.map(({ start, end, text }) => [lines[start.line - 1].slice(start.offset - 1, end.offset - 1), text]);
  }

  const completionsIn = async (source) =>
    (await (await edit(source)).ask('completionInfo')).entries.map(({ name }) => name);

  test('follows a file that gains, loses and regains its macros', async () => {
    const plain = ['export const n: number = "1";', ''];
    const withQuery = ['oql`from o in orders select o.totl`;'];
    for (const [args, token] of [
      [plain, 'n'],
      [withQuery, 'totl'],
      [plain, 'n'],
      [withQuery, 'totl'],
    ]) {
      expect(await errorsIn(...args)).toEqual([[token, expect.any(String)]]);
    }
  });

  test('shows type errors and syntax errors on the exact token', async () => {
    const source = [
      'oql`from o in orders wheere o.total > 1 select o`.first().anything;',
      'oql`from o in orders select o.totl`;',
      'pipe`"a" |> double`;',
    ];
    expect(await errorsIn(source.join('\n'))).toEqual([
      ['wheere', expect.stringMatching(/Did you mean `where`\?.*\[unexpected-word\]$/)],
      ['totl', "Property 'totl' does not exist on type 'Order'. Did you mean 'total'?"],
      ['double', "Argument of type 'string' is not assignable to parameter of type 'number'."],
    ]);
  });

  test('has no suggestions about the translation', async () => {
    const { ask } = await edit(
      'export const rows = oql.async`from o in orders from c in customers take 1 select pipe("o.id |> & |> double")`;',
    );
    expect(await ask('suggestionDiagnosticsSync')).toEqual([]);
  });

  test.each([
    ['oql`from o in orders select «o».id`', 'const o: Order'],
    ['oql`from o in orders left join c in customers on c.id === o.id select «c»?.id`', '} | undefined'],
    ['const «rows» = oql`from o in orders select o.tags`', 'const rows: Query<string[]>'],
    ['pipe`orders |> .«length» |> double`', '(property) Array<Order>.length: number'],
    ['pipe`1 |> double |> «n» => n`', '(parameter) n: number'],
  ])('hovers in %s', async (source, expected) => {
    expect((await (await edit(source)).ask('quickinfo')).displayString).toContain(expected);
  });

  test.each([
    'oql`from o in orders select o.«»`',
    'oql`from o in orders where o.«»`',
    'oql`from o in orders where o.«»\n select o`',
    'oql`from o in orders where o.«»\n orderby o.id select { id: o.id }`',
    'oql`from o in orders where o.t«» select o`',
    'oql`from o in orders select { id: o.«», b: 1 }`',
    'oql`from o in orders select double(o.«»`',
    'oql`from o in orders group o by o.id into g select g.sum((item) => item.«»)`',
    'oql`from c in customers join o in orders on c.id === o.«»`',
    'oql`from c in customers select (from o in orders where o.«»)`',
    "oql('from o in orders select o.«»')",
    'pipe`orders[0] |> .«»`',
    'pipe`orders[0] |> double(%.«») |> String`',
    'const rows = oql`from o in orders select o`.toArray();\nrows[0].«»',
    'function f() { if (oql`from o in ${orders} select o`.first()?.«») }',
  ])('completes members in %j', async (source) => {
    expect(await completionsIn(source)).toEqual(['id', 'tags', 'total']);
  });

  test.each([
    'oql`from row in orders select «»`',
    'oql`from row in orders where «» select row`',
    'oql`from row in orders where r«»`',
    'oql`from row in orders orderby row.id, «»`',
    'const row = 1; oql`from o in «»`',
    'const row = 1; pipe`1 |> «»`',
    'const row = 1; pipe`1 |> dou«» |> String`',
  ])('completes names in %j', async (source) => {
    const names = await completionsIn(source);
    expect(names).toEqual(expect.arrayContaining(['row', 'double', 'orders']));
    expect(names.filter((name) => name.includes('__oql'))).toEqual([]);
  });

  test.each([
    ['oql`«»`', ['from'], 'where'],
    ['oql`from o «»`', ['in'], 'where'],
    ['oql`from o in orders «»`', ['where', 'join', 'left', 'select'], 'orders'],
    ['oql`from o in ${orders}\n  wh«»\n  select o`', ['where'], 'desc'],
    ['oql`from o in orders orderby o.id «» select o`', ['desc', 'using', 'select'], 'into'],
    ['oql`from o in orders select (from t in o.tags group t «»)`', ['by'], 'where'],
  ])('completes keywords in %j', async (source, offered, absent) => {
    const names = await completionsIn(source);
    expect(names).toEqual(expect.arrayContaining(offered));
    expect(names).not.toContain(absent);
  });

  test('goes to definitions, in the text and in other files', async () => {
    const { ask, marks } = await edit('oql`from «o» in orders\n select «o».«total»`');
    const [declaration, use, member] = marks;
    expect(await ask('definition', use)).toMatchObject([{ file, start: { line: 4, offset: declaration.offset } }]);
    expect(await ask('definition', member)).toMatchObject([{ file: file.replace('main', 'data'), start: { line: 1 } }]);
  });

  test.each([
    'oql`from «o» in orders left join c in customers on c.id === «o».id group «o» by «o».id into o select o`',
    'oql`from o in orders left join «c» in customers on «c».id === o.id select «c»`',
    'oql`from c in customers join «o» in orders on «o».id === c.id into o select o`',
    'const «n» = 1; oql`from o in orders where o.id > «n» + ${«n»} take «n» select pipe("«n» |> double")`',
  ])('renames in %s', async (source) => {
    const { ask, text } = await edit(source);
    const [{ locs }] = (await ask('rename')).locs;
    const renamed = applyEdits(
      text,
      locs.map((loc) => ({ ...loc, newText: 'fresh' })),
    );
    expect(renamed).toBe(IMPORTS + source.replace(/«.*?»/g, 'fresh'));
  });

  test.each([
    'oql`from o in orders select pipe("o.id |> double")`;',
    'oql`from o in orders wheere double(o.id) > select pipe`;',
  ])('keeps the imports that the text uses in %s', async (source) => {
    const { ask, text } = await edit(source);
    const [{ textChanges }] = await ask('organizeImports', { scope: { type: 'file', args: { file } } });
    expect(applyEdits(text, textChanges)).toBe(text.replace('customers, ', ''));
  });

  test('adds a missing import for a name in the text', async () => {
    const { ask, text, marks } = await edit('oql`from o in orders select «spare»`;');
    const [{ line, offset }] = marks;
    const at = { startLine: line, startOffset: offset, endLine: line, endOffset: offset + 5 };
    const [fix] = await ask('getCodeFixes', { ...at, errorCodes: [2304] });
    expect(applyEdits(text, fix.changes[0].textChanges)).toContain('{ customers, double, orders, spare }');
  });

  test('never writes the translation into the file', async () => {
    const { ask } = await edit('const rows = oql`from o in orders select o`;\nexport const n = «rows».count();');
    const refactor = { refactor: 'Inline variable', action: 'Inline variable' };
    expect(await ask('getEditsForRefactor', refactor)).toMatchObject({ edits: [] });
  });

  test('keeps outline, folding, brace matching and formatting', async () => {
    const { ask, text } = await edit(
      'function top() «{»\nconst rows=oql`\n from o in orders select o`;\n}\nclass Shop {}',
    );
    const { childItems } = await ask('navtree');
    expect(childItems.map(({ text }) => text)).toEqual(expect.arrayContaining(['top', 'Shop']));
    expect(childItems.find(({ text }) => text === 'top').childItems).toMatchObject([{ text: 'rows' }]);
    const folds = (await ask('getOutliningSpans')).map(({ textSpan }) => [textSpan.start.line, textSpan.end.line]);
    expect(folds).toEqual(
      expect.arrayContaining([
        [4, 7],
        [5, 6],
      ]),
    );
    expect((await ask('brace')).map(({ start }) => start.line)).toEqual([4, 7]);
    const edits = await ask('format', { line: 5, offset: 1, endLine: 6, endOffset: 1 });
    expect(applyEdits(text, edits)).toContain('\n    const rows = oql`\n from o');
  });
});
