// Run before the tests, so that their processes do not each check the library.
import { holbook } from './command.ts';

export default async function checkLibrary() {
  const { status, stdout, stderr } = await holbook(['check', 'content/library']);
  if (status !== 0) throw new Error(`the library has errors:\n${stdout}${stderr}`);
}
