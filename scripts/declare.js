// Writes the type declarations of the package's exports to lib/types/.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));
const outDir = join(root, 'lib', 'types');
const readJson = (name) => JSON.parse(readFileSync(join(root, name), 'utf8'));

const sourceOf = (declaration) =>
  join(root, declaration.replace('lib/types', 'src').replace(/\.d\.ts$/, '.ts'));
const entries = Object.values(readJson('package.json').exports).flatMap(({ types }) =>
  types ? [sourceOf(types)] : [],
);

const { options } = ts.convertCompilerOptionsFromJson(
  readJson('tsconfig.json').compilerOptions,
  root,
);
const program = ts.createProgram(entries, {
  ...options,
  noEmit: false,
  incremental: false,
  tsBuildInfoFile: undefined,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: join(root, 'src'),
  outDir,
});

rmSync(outDir, { recursive: true, force: true });
// Only what the exports' types reach is declared: a set also visits what is added to it.
const reached = new Set(entries);
const diagnostics = [];
for (const source of reached) {
  const emitted = program.emit(program.getSourceFile(source), (path, text) => {
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) reached.add(resolve(dirname(source), fileName));
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text.replace(/(["']\.\.?\/[^"']*)\.ts(["'])/g, '$1.js$2'));
  });
  diagnostics.push(...emitted.diagnostics);
}
if (diagnostics.length > 0) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  process.exitCode = 1;
}
