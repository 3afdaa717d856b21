import { existsSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { readProjectFile } from '../../../shared/job/project-file';
import { isSameDraft, mapDraftPaths, type Draft } from '../../../shared/project/draft';

/**
 * Whether saving over a project file would lose something that `saved` does not hold. Choices are compared and not
 * bytes or dates, so a file that was only touched or laid out anew costs no question.
 */
export async function hasOtherChoices(file: string, saved: Draft): Promise<boolean> {
  const asWritten = (draft: Draft): Draft => mapDraftPaths(draft, (path) => relative(dirname(file), path));
  try {
    const { fingerprints, ...onDisk } = await readProjectFile(file);
    return !isSameDraft(asWritten(onDisk), asWritten(saved));
  } catch {
    // It may be half edited, or of a newer format.
    return existsSync(file);
  }
}
