import { pmmlDocument } from '../job/convert/pmml-document';
import type { Job } from '../job/job';
import type { Watch } from '../progress';
import type { PmmlText } from './views';

const MOST_CHARACTERS = 200_000;

/** The start of the job's PMML, cut after a whole line. */
export async function pmmlText(job: Job, watch: Watch): Promise<PmmlText> {
  let text = '';
  for (const chunk of await pmmlDocument(job, watch)) {
    text += chunk;
    if (text.length > MOST_CHARACTERS)
      return { text: text.slice(0, text.lastIndexOf('\n', MOST_CHARACTERS)), cut: true };
  }
  return { text, cut: false };
}
