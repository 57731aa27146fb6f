const { cleanUp } = require('../../support/pack.js');
const { DATA, IMPORTS, ...cases } = require('../support/editing.js');
const { projectWith, writeFolder, marked } = require('../support/project.js');
const { startServer, applyEdits } = require('../support/tsserver.js');

afterAll(cleanUp);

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

  test.each(cases.HOVERS)('hovers in %s', async (source, expected) => {
    expect((await (await edit(source)).ask('quickinfo')).displayString).toContain(expected);
  });

  test.each(cases.MEMBER_COMPLETIONS)('completes members in %j', async (source) => {
    expect(await completionsIn(source)).toEqual(['id', 'tags', 'total']);
  });

  test.each(cases.NAME_COMPLETIONS)('completes names in %j', async (source) => {
    const names = await completionsIn(source);
    expect(names).toEqual(expect.arrayContaining(['row', 'double', 'orders']));
    expect(names.filter((name) => name.includes('__oql'))).toEqual([]);
  });

  test.each(cases.KEYWORD_COMPLETIONS)('completes keywords in %j', async (source, offered, absent) => {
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

  test('leads from a use after a right join back to the declaration', async () => {
    const { ask, marks } = await edit('oql`from «o» in orders right join c in customers on c.id === o.id select «o»`');
    const starts = marks.map(({ line, offset }) => ({ start: { line, offset } }));
    expect(await ask('definition', marks[1])).toMatchObject([starts[0]]);
    const [{ locs }] = (await ask('rename', marks[1])).locs;
    expect(locs).toHaveLength(3);
  });

  test.each(cases.RENAMES)('renames in %s', async (source) => {
    const { ask, text } = await edit(source);
    const [{ locs }] = (await ask('rename')).locs;
    const renamed = applyEdits(
      text,
      locs.map((loc) => ({ ...loc, newText: 'fresh' })),
    );
    expect(renamed).toBe(IMPORTS + source.replace(/«.*?»/g, 'fresh'));
  });

  test.each(cases.IMPORT_USES)('keeps the imports that the text uses in %s', async (source) => {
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

test('the plugin says which TypeScript it needs in tsserver 4.9, and leaves that working', async () => {
  const project = projectWith('4.9');
  const source = `${IMPORTS}export const n: string = double(1);\n`;
  // This version loads only a plugin that is a whole package, as that of the VS Code extension is.
  project.write({ 'node_modules/forwarder/index.js': "module.exports = require('oql.macro/typescript');" });
  writeFolder('old', { 'data.ts': DATA, 'main.ts': source }, { module: 'commonjs', plugins: [{ name: 'forwarder' }] });
  const server = startServer(project);
  try {
    const [file, plain] = ['main', 'data'].map((name) => project.path(`old/${name}.ts`));
    await server.request('updateOpen', { openFiles: [{ file }, { file: plain }] });
    expect(await server.request('semanticDiagnosticsSync', { file })).toMatchObject([
      { start: { line: 1, offset: 17 }, category: 'warning', text: expect.stringMatching(/4\.9.*too old.*5\.9 or 6/) },
      { start: { line: 4, offset: 14 }, code: 2322 },
    ]);
    expect(await server.request('semanticDiagnosticsSync', { file: plain })).toEqual([]);
  } finally {
    await server.stop();
  }
});
