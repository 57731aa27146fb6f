export { pipe as default, pipe, pipeRes, pipeOpt, pipeMaybe, ignore, flow } from 'oql.macro';
