// Preloaded into a process, this kills it just before a change to a file.
//   KILL_AT=n       before the nth change
//   KILL_BEFORE=re  before the first change whose `name argument…` matches
//   OTHER_DISK=dir  renaming this folder fails, as it does from one file system to another
const fs = module.require('node:fs');
const { KILL_AT, KILL_BEFORE, OTHER_DISK } = process.env;
const CHANGES = 'mkdir mkdtemp rename copyFile cp writeFile rm rmdir unlink'.split(' ');
let count = 0;

for (const name of CHANGES) {
  const original = fs[`${name}Sync`];
  fs[`${name}Sync`] = (...args) => {
    const call = [name, ...args.filter((arg) => typeof arg === 'string')].join(' ');
    if (++count === Number(KILL_AT) || (KILL_BEFORE && new RegExp(KILL_BEFORE).test(call)))
      process.kill(process.pid, 'SIGKILL');
    if (name === 'rename' && args[0] === OTHER_DISK)
      throw Object.assign(new Error('cross-device link'), { code: 'EXDEV' });
    return original(...args);
  };
}
module.require('node:module').syncBuiltinESMExports();
