// npm runs this when it installs from a git URL, which must be built, but also before every `npx regraft` in a clone.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { bundleSources } from './setup/checkout.mjs';
import { projectRoot } from './setup/processes.mjs';

if (!existsSync(join(projectRoot, 'out/main/cli.js'))) bundleSources();
