import { byId } from './dom.js';

/** Hears of files that are chosen with the button, or dropped anywhere on the page. */
export function onFiles(receive: (files: File[]) => void): void {
  const input = byId<HTMLInputElement>('file');
  byId('open').onclick = () => input.click();
  input.onchange = () => {
    receive([...input.files!]);
    // So that the same file can be chosen again.
    input.value = '';
  };

  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.toggle('dropping', event.type === 'dragover');
    if (event.type === 'drop') receive([...event.dataTransfer.files]);
  };
  // Captured, or the editor would paste the file's text.
  for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, { capture: true });
}
