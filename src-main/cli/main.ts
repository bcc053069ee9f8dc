import { enableCompileCache } from 'node:module';

// Scripts run many commands in a row, and compiling the program is much of a short one.
enableCompileCache();
const { runCli } = await import('./run');

// `regraft list SITE | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`The output could not be written (${error.message}). The disk may be full.\n`);
  process.exit(1);
});

process.exitCode = await runCli(process.argv.slice(2), {
  get stdin() {
    return process.stdin;
  },
  stdout: (text) => process.stdout.write(text),
  stderr: (text) => process.stderr.write(text),
  terminalWidth: process.stderr.isTTY && process.env.TERM !== 'dumb' ? process.stderr.columns || 80 : undefined,
});
