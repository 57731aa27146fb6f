export { pipe as default, pipe, pipeRes, pipeOpt, pipeMaybe, ignore, flow, orReturn, someOrReturn } from 'oql.macro';
