const fs = require('node:fs');
const { cleanUp } = require('../../support/pack.js');
const { DATA, IMPORTS, ...cases } = require('../support/editing.js');
const { LanguageClient, applyEdits, textAt } = require('../support/language-client.js');
const { projectWith, writeFolder, marked } = require('../support/project.js');

afterAll(cleanUp);

const CAPABILITIES = {
  general: { positionEncodings: ['utf-8', 'utf-16'] },
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  textDocument: {
    diagnostic: { relatedInformation: true },
    definition: { linkSupport: true },
    completion: { completionItem: { insertReplaceSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    foldingRange: { lineFoldingOnly: true },
    semanticTokens: { requests: { full: true }, formats: ['relative'], tokenTypes: ['property'], tokenModifiers: [] },
  },
};
const settings = { inlayHints: { parameterNames: { enabled: 'all' } }, referencesCodeLens: { enabled: true } };
const EVERYTHING = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } };
const FORMAT = { options: { tabSize: 2, insertSpaces: true } };

const totals = (value) => `import oql from 'oql.macro';
import { orders } from './data';
export const totals = oql\`from o in orders select ${value}\`; export const after = 1;
`;
const USER = "import { totals } from './totals';\nexport const all: number[] = totals.toArray();\n";

let project;
let client;
let plain;

const start = (folder, options) =>
  new LanguageClient([project.path('node_modules/.bin/oql-lsp'), '--stdio'], project.path(folder), options);

/** Puts `source` into the editor, and gives a way to ask about its first mark. */
async function edit(source, { name = 'main.ts', imports = IMPORTS, editor = client } = {}) {
  const { text, marks } = marked(imports + source);
  const ranges = marks.map(({ line, offset, token }) => ({
    start: { line: line - 1, character: offset - 1 },
    end: { line: line - 1, character: offset - 1 + token.length },
  }));
  await editor.write(name, text);
  const ask = (method, params) => editor.ask(method, name, { position: ranges[0]?.start, ...params });
  return { text, ranges, ask };
}

async function errorsOf(name, editor = client) {
  const { items } = await editor.ask('diagnostic', name);
  return items.filter(({ severity }) => severity === 1);
}

const codesOf = async (...args) => (await errorsOf(...args)).map(({ code }) => code);
const completionsIn = async (source) => (await (await edit(source)).ask('completion')).items.map(({ label }) => label);
const editsOf = ({ changes }, name) => changes[client.uri(name)];

describe('oql-lsp', () => {
  beforeAll(async () => {
    project = projectWith('7');
    const files = { 'data.ts': DATA, 'main.ts': '', 'totals.ts': totals('o.total'), 'user.ts': USER };
    writeFolder('app', files, { module: 'preserve', checkJs: true, jsx: 'preserve' });
    client = start('app', { settings });
    const tsc = project.path('node_modules/typescript/bin/tsc');
    plain = new LanguageClient([tsc, '--lsp', '--stdio'], project.path('app'), { settings });
    expect((await client.initialize(CAPABILITIES)).capabilities.positionEncoding).toBe('utf-16');
    await plain.initialize({ ...CAPABILITIES, general: {} });
  });
  afterAll(async () => {
    await plain.stop();
    expect(await client.stop()).toBe(0);
    expect(client.stderr).not.toContain('oql-lsp');
  });

  describe('across files', () => {
    const onDisk = (name, type) =>
      client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: client.uri(name), type }] });
    afterEach(async () => {
      await client.closeAll();
      project.write({ 'app/totals.ts': totals('o.total') });
      await onDisk('totals.ts', 2);
    });

    test('types the rows of a file that was never opened, in the very first answer', async () => {
      const { ask } = await edit(USER.replace('totals.', '«totals».'), { name: 'user.ts', imports: '' });
      expect((await ask('hover')).contents.value).toContain('Query<number>');
    });

    test('follows the unsaved text of another file, and the disk once that is closed', async () => {
      await client.write('user.ts', USER);
      await client.write('totals.ts', totals('o.tags'));
      expect(await codesOf('user.ts')).toEqual([2322]);
      await client.close('totals.ts');
      expect(await codesOf('user.ts')).toEqual([]);
    });

    test('follows a closed file that changes, loses and gains its macros, and goes', async () => {
      await client.write('user.ts', USER);
      expect(await codesOf('user.ts')).toEqual([]);
      project.write({ 'app/totals.ts': `\uFEFF${totals('o.tags')}` });
      expect(await codesOf('user.ts')).toEqual([2322]);
      for (const [text, codes] of [
        ['export const totals = 1;', [2339]],
        [totals('String(o.id)'), [2322]],
      ]) {
        project.write({ 'app/totals.ts': text });
        await onDisk('totals.ts', 2);
        expect(await codesOf('user.ts')).toEqual(codes);
      }
      fs.rmSync(project.path('app/totals.ts'));
      await onDisk('totals.ts', 3);
      expect(await codesOf('user.ts')).toEqual([2307]);
      project.write({ 'app/totals.ts': totals('o.total') });
      await onDisk('totals.ts', 1);
      expect(await codesOf('user.ts')).toEqual([]);
    });

    test('follows an import out of the workspace, to a name that needs escaping', async () => {
      project.write({ 'elsewhere/[a] @é.ts': totals('o.tags').replace('./data', '../app/data') });
      await client.write('user.ts', USER.replace('./totals', '../elsewhere/[a] @é'));
      expect(await codesOf('user.ts')).toEqual([2322]);
    });

    test('finds and renames a property in the text of a closed file', async () => {
      const { ask } = await edit(DATA.replace('total', '«total»'), { name: 'data.ts', imports: '' });
      const found = await ask('references', { context: { includeDeclaration: false } });
      expect(found.map(({ uri, range }) => [uri, textAt(totals('o.total'), range)])).toEqual([
        [client.uri('totals.ts'), 'total'],
      ]);
      const renamed = await ask('rename', { newName: 'sum' });
      expect(applyEdits(totals('o.total'), editsOf(renamed, 'totals.ts'))).toBe(totals('o.sum'));
    });

    test('leads from a plain file to the right place in one with macros', async () => {
      const source = "import { after } from «'./totals'»;\n«after».toFixed();";
      const { ask, ranges } = await edit(source, { name: 'user.ts', imports: '' });
      const [target] = await ask('definition', { position: ranges[1].start });
      expect(textAt(totals('o.total'), target.targetSelectionRange)).toBe('after');
      const [file] = await ask('definition');
      expect(file).toMatchObject({ targetUri: client.uri('totals.ts'), targetSelectionRange: { start: { line: 0 } } });
      const symbols = await client.request('workspace/symbol', { query: 'o' });
      const own = symbols.filter(({ location }) => location.uri === client.uri('totals.ts'));
      expect(own.map(({ name, location }) => [name, location.range.start.line])).toEqual([['totals', 2]]);
    });

    test('mends the imports of a file with macros when another file moves', async () => {
      await client.write('user.ts', USER);
      const files = [{ oldUri: client.uri('data.ts'), newUri: client.uri('shop.ts') }];
      const moved = await client.request('workspace/willRenameFiles', { files });
      const text = totals('o.total');
      expect(applyEdits(text, editsOf(moved, 'totals.ts'))).toBe(text.replace('./data', './shop'));
    });
  });

  test.each([
    ['main.ts', '\n'],
    ['main.ts', '\r\n'],
    ['view.tsx', '\n'],
    ['script.js', '\r\n'],
  ])('shows each mistake on its token in %s, after non-ASCII text and with %j', async (name, newline) => {
    const source = [
      "'é😀'; oql`from o in orders «wheere» o.total > 1 select o`.first().anything;",
      "oql`from o in orders\n where o.tags.includes('日本😀') select o.«totl»`; /* ß */ «missing»;",
      'pipe`"😀" |> «double»`;',
    ];
    const lines = (text) => text.replaceAll('\n', newline);
    const { ranges } = await edit(lines(source.join('\n')), { name, imports: lines(IMPORTS) });
    const errors = await errorsOf(name);
    await client.close(name);
    expect(errors.map(({ range }) => range)).toEqual(ranges);
    expect(errors.map(({ code }) => code)).toEqual([990001, 2551, 2304, 2345]);
    expect(errors[0].message).toMatch(/Did you mean `where`\?.*\[unexpected-word\]$/);
  });

  test('has no hints about the translation, nor calls a name unused that the text uses', async () => {
    const { ask } = await edit(
      'export const rows = oql.async`from o in orders from c in customers take 1 select pipe("o.id |> & |> double")`;',
    );
    expect((await ask('diagnostic')).items).toEqual([]);
  });

  test('follows text that is typed key by key, from a file without macros on', async () => {
    const typed = "import oql from 'oql.macro';\r\noql`from s in ['é'] where (s.size) select s`";
    await client.write('main.ts', '');
    let position = { line: 0, character: 0 };
    for (const text of typed.match(/\r\n|./g)) {
      await client.change('main.ts', { range: { start: position, end: position }, text });
      const { line, character } = position;
      position = text === '\r\n' ? { line: line + 1, character: 0 } : { line, character: character + 1 };
      expect(JSON.stringify(await errorsOf('main.ts'))).not.toContain('__oql');
    }
    expect((await errorsOf('main.ts')).map(({ range }) => textAt(typed, range))).toEqual(['size']);
    await client.change('main.ts', { range: { start: EVERYTHING.start, end: { line: 1, character: 0 } }, text: '' });
    expect(await errorsOf('main.ts')).toMatchObject([{ code: 2304, range: { start: EVERYTHING.start } }]);
  });

  test.each(cases.HOVERS)('hovers in %s', async (source, expected) => {
    const { ask, ranges } = await edit(source);
    expect(await ask('hover')).toMatchObject({
      range: ranges[0],
      contents: { value: expect.stringContaining(expected) },
    });
  });

  test('has nothing to say on a keyword', async () => {
    const { ask } = await edit('oql`from o in orders se«»lect o`');
    for (const method of ['hover', 'definition', 'prepareRename']) expect(await ask(method)).toBeNull();
  });

  test.each(cases.MEMBER_COMPLETIONS)('completes members in %j', async (source) => {
    expect((await completionsIn(source)).sort()).toEqual(['id', 'tags', 'total']);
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

  test.each([
    ['oql`from o in orders select spa«»`', 'spare', 'select spare`', 'orders, spare }'],
    ['oql`from o in orders where «» select o`', 'double', 'where double select o`', 'orders }'],
    ["oql`from o in [{ 'a b': 1 }] select o.«»`", 'a b', 'select o["a b"]`', 'orders }'],
  ])('writes the chosen completion into %j', async (source, label, written, imported) => {
    const { ask, text, ranges } = await edit(source);
    const offered = (await ask('completion')).items.find((item) => item.label === label);
    const { textEdit, additionalTextEdits = [] } = await client.request('completionItem/resolve', offered);
    const { range, replace = range, newText } = textEdit ?? { range: ranges[0], newText: label };
    const result = applyEdits(text, [{ range: replace, newText }, ...additionalTextEdits]).replaceAll(
      "['a b']",
      '["a b"]',
    );
    expect(result).toContain(written);
    expect(result).toContain(imported);
  });

  test('goes to definitions, in the text and in other files', async () => {
    const { ask, ranges } = await edit('oql`from «o» in orders\n select «o».«total»`');
    const [declaration, use, member] = ranges;
    expect(await ask('definition', { position: use.end })).toMatchObject([
      { targetUri: client.uri('main.ts'), originSelectionRange: use, targetSelectionRange: declaration },
    ]);
    const [{ targetUri, targetSelectionRange }] = await ask('definition', { position: member.start });
    expect([targetUri, textAt(DATA, targetSelectionRange)]).toEqual([client.uri('data.ts'), 'total']);
  });

  test('leads from a use after a right join back to the declaration', async () => {
    const { ask, ranges } = await edit('oql`from «o» in orders right join c in customers on c.id === o.id select «o»`');
    const position = ranges[1].start;
    expect(await ask('definition', { position })).toMatchObject([{ targetSelectionRange: ranges[0] }]);
    expect(editsOf(await ask('rename', { position, newName: 'fresh' }), 'main.ts')).toHaveLength(3);
  });

  test.each(cases.RENAMES)('finds, highlights and renames in %s', async (source) => {
    const { ask, text, ranges } = await edit(source);
    for (const method of ['references', 'documentHighlight']) {
      const found = await ask(method, { context: { includeDeclaration: true } });
      expect(found.map(({ range }) => range).sort((a, b) => a.start.character - b.start.character)).toEqual(ranges);
    }
    expect(await ask('prepareRename')).toMatchObject({ range: ranges[0] });
    const renamed = applyEdits(text, editsOf(await ask('rename', { newName: 'fresh' }), 'main.ts'));
    expect(renamed).toBe(IMPORTS + source.replace(/«.*?»/g, 'fresh'));
  });

  async function afterAction(kind, source, options) {
    const { ask, text, ranges } = await edit(source, options);
    const context = { only: [kind], diagnostics: await errorsOf('main.ts') };
    const [action] = await ask('codeAction', { range: ranges[0] ?? EVERYTHING, context });
    return applyEdits(text, editsOf(action.edit, 'main.ts'));
  }

  test.each(cases.IMPORT_USES)('keeps the imports that the text uses in %s', async (source) => {
    expect(await afterAction('source.organizeImports', source)).toBe(IMPORTS.replace('customers, ', '') + source);
  });

  test.each(['', '#!/usr/bin/env node\n', '// A header\n\n'])('sorts imports below %j', async (header) => {
    const [macro, , data] = IMPORTS.split(/^/m);
    const source = 'oql`from o in orders select customers[double(o.id)]`;\n';
    const organized = await afterAction('source.organizeImports', source, { imports: header + data + macro });
    expect(organized).toBe(header + macro + data + source);
  });

  test('adds a missing import for a name in the text', async () => {
    const source = 'oql`from o in orders select «spare»`;';
    expect(await afterAction('quickfix', source)).toContain('{ customers, double, orders, spare }');
  });

  test('helps with the signatures and arguments of the calls in the text, and of no others', async () => {
    const { ask, text, ranges } = await edit('oql`from o in orders orderby «o».id select double(«o».id)`;');
    expect(await ask('signatureHelp')).toBeNull();
    const { signatures } = await ask('signatureHelp', { position: ranges[1].start });
    expect(signatures).toMatchObject([{ label: 'double(n: number): number' }]);
    const range = { ...EVERYTHING, end: { line: 3, character: text.split('\n')[3].length } };
    expect((await ask('inlayHint', { range })).map(({ position }) => position)).toEqual([ranges[1].start]);
  });

  test('colours the names in the text', async () => {
    const { ask } = await edit('oql`from o in orders where o.id\n take orders.length select o.total`;');
    const { data } = await ask('semanticTokens/full');
    // Line, column and length of `id`, `length` and `total`, each counted from the one before.
    expect(data.filter((_, index) => index % 5 < 3)).toEqual([3, 29, 2, 1, 13, 6, 0, 16, 5]);
  });

  test('counts the calls in the text, in the call hierarchy and in a code lens', async () => {
    const source = `export function «half»(box: Box): void { oql\`from b in [box] let x = «half»(b) select b\`.first()!.open(); }
class Box { open() {} }`;
    const { ask, ranges } = await edit(source);
    const [item] = await ask('prepareCallHierarchy');
    const self = { name: 'half', selectionRange: ranges[0] };
    const calls = (direction) => client.request(`callHierarchy/${direction}Calls`, { item });
    expect(await calls('incoming')).toMatchObject([{ from: self, fromRanges: [ranges[1]] }]);
    expect((await calls('outgoing')).map(({ to }) => to.name).sort()).toEqual(expect.arrayContaining(['half', 'open']));
    const lens = (await ask('codeLens')).find(({ range }) => range.start.line === 3);
    const { range, command } = await client.request('codeLens/resolve', lens);
    expect([range.start, command.title]).toEqual([ranges[0].start, '1 reference']);
    const [ours, theirs] = await fromBoth(source, {}, 'codeLens');
    expect(ours.map((each) => each.range)).toEqual(theirs.map((each) => each.range));
  });

  /** The answers of both servers. */
  const fromBoth = (source, options, method, params) =>
    Promise.all(
      [client, plain].map(async (editor) => (await edit(source, { ...options, editor })).ask(method, params)),
    );

  test.each([
    ['documentSymbol', {}],
    ['formatting', FORMAT],
    ['selectionRange', { positions: [{ line: 5, character: 8 }] }],
  ])('gives the %s of the plain server in a file with macros', async (method, params) => {
    const source = `function top() {
const rows=oql\`
  from o in orders select { id: o.id,
    total: o.total }\`.map((row) => {
return  row; });
}
class Shop { size = pipe\`1 |> double\` }`;
    const [ours, theirs] = await fromBoth(source, {}, method, params);
    expect(theirs.length).toBeGreaterThan(0);
    expect(ours).toEqual(theirs);
    expect(await errorsOf('main.ts')).toEqual([]);
  });

  test('folds the code around a text, and the text', async () => {
    const source =
      'function top() {\n  return oql`\n from o in orders\n take 1\n select o\n`;\n}\nif (top) {\n  top();\n}';
    const [ours, theirs] = await fromBoth(source, {}, 'foldingRange');
    const linesOf = (folds) => folds.map(({ startLine, endLine }) => [startLine, endLine]).filter(([a, b]) => a < b);
    expect(linesOf(ours)).toEqual(linesOf(theirs));
    expect(linesOf(ours)).toContainEqual([4, 7]);
  });

  test.each([
    ['diagnostic', {}],
    ['hover', {}],
    ['definition', {}],
    ['completion', {}],
    ['references', { context: { includeDeclaration: true } }],
    ['rename', { newName: 'fresh' }],
    ['codeAction', { range: EVERYTHING, context: { only: ['source.organizeImports'], diagnostics: [] } }],
    ['formatting', FORMAT],
  ])('gives the %s of the plain server in a file without macros', async (method, params) => {
    const imports = "import { spare, customers } from './data';\r\n";
    const source = "'é😀';  const n: string = customers[0].«name».length;\r\n";
    const [ours, theirs] = await fromBoth(source, { imports }, method, params);
    expect(JSON.stringify(theirs)).toMatch(/"(range|label|targetRange)"/);
    expect(ours).toEqual(theirs);
  });

  test('passes on the errors of the server', async () => {
    await expect(client.request('no/suchMethod', {})).rejects.toMatchObject({ code: expect.any(Number) });
  });

  test('pushes diagnostics to an editor that cannot pull, also for the files that depend on an edit', async () => {
    const editor = start('app');
    await editor.initialize({});
    /** Makes a change, and waits until `name` is said to have these errors. */
    async function expectAfter(change, name, codes) {
      const isExpected = ({ uri, diagnostics }) =>
        uri === editor.uri(name) && String(diagnostics.map(({ code }) => code)) === String(codes);
      return (await Promise.all([editor.next('textDocument/publishDiagnostics', isExpected), change()]))[0];
    }
    await expectAfter(() => editor.write('user.ts', USER), 'user.ts', []);
    const typo = await expectAfter(() => editor.write('totals.ts', totals('o.totl')), 'totals.ts', [2551]);
    expect([typo.version, textAt(totals('o.totl'), typo.diagnostics[0].range)]).toEqual([1, 'totl']);
    await expectAfter(() => editor.write('totals.ts', totals('o.tags + o.x')), 'totals.ts', [2339]);
    await expectAfter(() => editor.close('totals.ts'), 'totals.ts', []);
    await expectAfter(() => editor.write('totals.ts', totals('o.tags')), 'user.ts', [2322]);
    expect(await editor.stop()).toBe(0);
  });

  test("keeps what a macro of the user's logs out of the protocol", async () => {
    project.write({
      'app/noisy.macro.js': `const { defineMacro } = require('oql.macro/toolkit');
console.log('Loading');
module.exports = defineMacro({ name: 'noisy', grammar: 'say #', expand: () => { throw 0; } });`,
    });
    await client.write('main.ts', `${totals('o.totl')}import noisy from './noisy.macro';`);
    expect(await codesOf('main.ts')).toContain(2551);
    expect(client.stderr).toContain('Loading');
  });
});

describe('oql-lsp without a server behind it', () => {
  const INSTALLED = 'broken/node_modules/typescript';

  async function expectFailure(editor, action, message) {
    const [shown] = await Promise.all([editor.next('window/showMessage'), action()]);
    expect(shown).toEqual({ type: 1, message: expect.stringMatching(message) });
    expect(await editor.exited).toBe(1);
    expect(editor.stderr).toMatch(message);
  }
  const expectRefusal = (editor, message) =>
    expectFailure(editor, () => expect(editor.initialize({})).rejects.toThrow(message), message);

  beforeAll(() => {
    project = projectWith('7');
  });

  test.each([
    ['4.9.5', /7\.1 or later, but the project has 4\.9\.5\. Run `npm install/],
    ['6.0.3', /7\.1 or later, but the project has 6\.0\.3\..*oql\.macro\/typescript/],
    ['7.1.0', /The server of TypeScript 7\.1\.0 has ended \(exit code 3\)/],
  ])('says why with a TypeScript %s, which it takes from the workspace', async (version, message) => {
    project.write({ [`${INSTALLED}/package.json`]: { version }, [`${INSTALLED}/bin/tsc`]: 'process.exit(3);' });
    await expectRefusal(start('broken', { cwd: project.folder }), message);
  });

  test('says so when the server ends in the middle of a session', async () => {
    const real = JSON.stringify(project.path('node_modules/typescript/bin/tsc'));
    const tsc = `require('node:fs').writeFileSync('pid', String(process.pid)); import(${real});`;
    project.write({ [`${INSTALLED}/package.json`]: { version: '7.1.0' }, [`${INSTALLED}/bin/tsc`]: tsc });
    const editor = start('broken');
    await editor.initialize({});
    const pid = Number(fs.readFileSync(project.path('broken/pid'), 'utf8'));
    await expectFailure(editor, () => process.kill(pid, 'SIGKILL'), /has ended \(signal SIGKILL\)/);
  });

  test('ends with its server when the editor has gone', async () => {
    const editor = start('.');
    await editor.initialize({});
    editor.child.stdin.end();
    // This waits for the server too, which shares the stream of errors.
    expect(await editor.exited).toBe(1);
  });

  test('says what to install, to an editor and on the command line', async () => {
    fs.rmSync(project.path('node_modules/typescript'));
    await expectRefusal(start('.'), /TypeScript is not installed/);
    const failure = (message) => ({ status: 1, stderr: expect.stringMatching(message) });
    expect(project.attempt('oql-lsp', ['--stdio'])).toMatchObject(failure(/not installed/));
    expect(project.attempt('oql-lsp')).toMatchObject(failure(/--stdio is missing/));
    expect(project.run('oql-lsp', ['--help'])).toContain('Usage: oql-lsp');
  });
});
