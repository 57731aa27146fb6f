import { plugin } from 'bun';
import oql from 'oql.macro/esbuild';

plugin(oql());
