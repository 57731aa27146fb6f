import type { NextConfig } from 'next';
import { withOql } from 'oql.macro/next';

const config: NextConfig = { reactCompiler: true, agentRules: false };

export default withOql(config, { typeCheck: true });
