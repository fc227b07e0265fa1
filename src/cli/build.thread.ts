// The checking and rendering of `holbook build`.
import { assembleBook, type Assembly, type BookOptions } from '../plugins/book/assemble.ts';
import { UnreadableFile } from '../project/page.ts';
import { serve } from './thread.ts';

export type BuildAnswer = Assembly | { readonly refusal: string };

await serve<BookOptions, BuildAnswer>(async (options, onProgress) => {
  try {
    return await assembleBook({ ...options, project: { ...options.project, onProgress } });
  } catch (error) {
    if (error instanceof UnreadableFile) return { refusal: error.message };
    throw error;
  }
});
