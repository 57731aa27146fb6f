import { compile } from './compile.js';

onmessage = async ({ data: source, ports: [reply] }: MessageEvent<string>) => reply.postMessage(await compile(source));
