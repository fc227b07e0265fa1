// Preloaded into a process, to say what it used when it ends.
if (process.getBuiltinModule('node:worker_threads').isMainThread)
  process.on('exit', () => process.stderr.write(`\n${JSON.stringify(process.resourceUsage())}`));
