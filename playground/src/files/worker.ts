import type { Outline } from '../messages.js';
import { readFile } from './read-file.js';

async function outline(file: File): Promise<Outline> {
  try {
    const { value } = await readFile(file);
    if (Array.isArray(value)) return { isList: true };
    const lists = Object.entries(value ?? {}).filter(([, each]) => Array.isArray(each));
    const [longest] = lists.sort(([, a], [, b]) => b.length - a.length);
    return { isList: false, rowsKey: longest?.[0] };
  } catch (error) {
    return { problem: { message: (error as Error).message } };
  }
}

onmessage = async ({ data: file, ports: [reply] }: MessageEvent<File>) => reply.postMessage(await outline(file));
