import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { ABILITIES } from './test/support/abilities.ts';

export default defineConfig({
  resolve: { alias: { '@shared': resolve('shared') } },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts', 'test/support/skips.ts'],
    tags: [
      { name: 'slow', description: 'Needs the build or another process, or takes seconds. Not in the quick tier.' },
      ...Object.entries(ABILITIES).map(([name, description]) => ({ name, description })),
    ],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    // With V8's own sizes a sixth of the time goes to collecting garbage.
    execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64', '--initial-old-space-size=512'],
    // Vitest would leave one core idle, which on two is half of them.
    maxWorkers: availableParallelism(),
  },
});
