import { debounce } from 'es-toolkit';
import { byId, element, fill } from './dom.js';
import { SourceEditor } from './editors.js';
import { onFiles } from './file-input.js';
import { pack, unpack } from './link.js';
import { clearOutput } from './output.js';
import { samples } from './samples.js';
import { Session } from './session.js';
import { importsFile, starterFor } from './starter.js';
import { outline } from './workers.js';

const TYPING_PAUSE_MS = 400;

/** False from when a link brings a source until the user presses Run. An edit is not consent. */
let mayRun = true;

const refreshSoon = debounce(refresh, TYPING_PAUSE_MS);
const editor = new SourceEditor(byId('source'), onEdit, runAsAsked);
const session = new Session(editor);
const sampleButtons = samples.map(({ title, source }) =>
  element('button', { onclick: () => load(source, { isFromLink: false }) }, title),
);

function onEdit(): void {
  // What the old source has yet to report would be marked at the wrong place.
  session.stop('Compiling…', { isRunning: true });
  refreshSoon();
}

async function updateAddress(): Promise<void> {
  const source = editor.text;
  const sample = samples.find((each) => each.source === source);
  for (const [index, button] of sampleButtons.entries()) button.ariaCurrent = String(samples[index] === sample);
  const fragment = sample ? `#sample=${sample.id}` : `#source=${await pack(source)}`;
  if (source === editor.text) history.replaceState(null, '', fragment);
}

function refresh(): void {
  refreshSoon.cancel();
  fill('notice', ...(mayRun ? [] : ['This source came in a link, and has not run. Read it, then press Run.']));
  void updateAddress();
  void session.start({ mayRun });
}

function runAsAsked(): void {
  mayRun = true;
  refresh();
}

function load(source: string, { isFromLink }: { isFromLink: boolean }): void {
  // Undo must not bring back a source that was never allowed to run.
  editor.load(source, { canUndo: mayRun && editor.text !== '' });
  mayRun = !isFromLink;
  clearOutput();
  refresh();
}

async function openAddress(): Promise<void> {
  const fragment = new URLSearchParams(location.hash.slice(1));
  const packed = fragment.get('source');
  const source = packed === null ? undefined : await unpack(packed);
  if (source !== undefined) return load(source, { isFromLink: true });
  load((samples.find(({ id }) => id === fragment.get('sample')) ?? samples[0]).source, { isFromLink: false });
  if (packed !== null) fill('notice', 'The link is damaged or cut short, so this is a sample. Ask for the whole link.');
}

async function addFiles(chosen: File[]): Promise<void> {
  const failures: string[] = [];
  const added: { name: string; starter: string }[] = [];
  for (const original of chosen) {
    const { name } = original;
    // A copy, since a browser refuses to read a file again once it has changed on the disk.
    const bytes = await original.arrayBuffer().catch(() => undefined);
    const file = bytes && new File([bytes], name);
    const shape = file ? await outline(file) : { problem: { message: `Cannot open ${name}. Is it a folder?` } };
    if ('problem' in shape) failures.push(shape.problem.message);
    else {
      session.files.set(name, file!);
      added.push({ name, starter: starterFor(name, shape) });
    }
  }
  if (added.some(({ name }) => importsFile(editor.text, name))) refresh();
  else if (added.length > 0) load(added[0].starter, { isFromLink: false });
  if (failures.length > 0) fill('notice', failures.join(' '));
}

async function copyLink(): Promise<void> {
  await updateAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    byId('copy').textContent = 'Copied';
    setTimeout(() => (byId('copy').textContent = 'Copy link'), 1500);
  } catch {
    fill('notice', 'The browser keeps the clipboard closed. Copy the link from the address bar.');
  }
}

byId('samples').append(...sampleButtons);
byId('run').onclick = runAsAsked;
byId('copy').onclick = copyLink;
byId('stop').onclick = () => {
  refreshSoon.cancel();
  void updateAddress();
  session.stop('Stopped');
};
onFiles(addFiles);
addEventListener('hashchange', openAddress);
void openAddress();
