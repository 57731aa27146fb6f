const { eventually } = require('../../hosts/support/browser.js');
const { stopAll } = require('../../hosts/support/processes.js');
const { cleanUp } = require('../../support/pack.js');
const { DATA } = require('../../typing/support/editing.js');
const { projectWith, writeFolder } = require('../../typing/support/project.js');
const { packExtension } = require('../../vscode/support/packed.js');
const { withVsCode } = require('../support/code-server.js');

jest.setTimeout(600_000);
afterEach(stopAll);
afterAll(cleanUp);

const main = (imported, row, field) => `import oql from 'oql.macro';
import { ${imported} } from './data';
const least = 1;
export const rows = oql\`from ${row} in orders where ${row}.id > least select ${row}.${field}\`;
export const wrong: string = 1;
`;

let vsix;
beforeAll(() => {
  vsix = packExtension();
});

test.each(['7', '6'])('VS Code reads the text as code in a project on TypeScript %s', async (version) => {
  const project = projectWith(version);
  writeFolder('app', { 'data.ts': DATA, 'main.ts': main('orders', 'o', 'totl') }, { module: 'preserve' });
  await withVsCode(vsix, project.path('app'), async (act, page) => {
    const expectSoon = (request, value) => eventually(async () => expect(await act(...request)).toEqual(value));
    const expectProblems = (tokens) => eventually(async () => expect((await act('problems')).sort()).toEqual(tokens));
    await act('open', 'main.ts');
    await expectProblems(['totl', 'wrong']);

    const colourOf = (word) =>
      page
        .locator('.view-line span span', { hasText: word })
        .last()
        .evaluate((span) => span.className.split(' ')[0]);
    await eventually(async () => expect(await colourOf('select')).toBe(await colourOf('export')));

    await expectSoon(['hovers', 'where o'], [expect.stringContaining('const o: Order')]);
    expect((await act('completions', 'where o.')).sort()).toEqual(['id', 'tags', 'total']);
    expect(await act('definitions', 'o.i')).toContain('data.ts');

    await act('replace', main('orders, spare', 'o', 'total'));
    await expectProblems(['spare', 'wrong']);
    await act('rename', 'where o', 'row');
    await act('run', 'editor.action.organizeImports');
    await expectSoon(['text'], main('orders', 'row', 'total'));

    await act('replace', main('spare, orders', 'o', 'id'));
    await act('run', 'workbench.action.files.save');
    await expectSoon(['text'], main('orders', 'o', 'id'));

    await act('run', 'oql.restartServer');
    await act('replace', main('orders', 'o', 'tagz'));
    await expectProblems(['tagz', 'wrong']);
  });
});
