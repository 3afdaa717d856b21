// The XML files inside a workbook, streamed so that a large sheet is never in memory whole.
import { StringDecoder } from 'node:string_decoder';
import { SaxesParser } from 'saxes';
import { InputError, locate } from '../../problem';
import { listZip } from '../../zip';
import type { ZipEntry } from '../../zip';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Element names come without their prefix. */
export interface XmlListener {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** A cut zip has lost its list of entries, but the name of the first is at its start. */
const startsAsWorkbook = (bytes: Buffer): boolean =>
  /^(?:\[Content_Types]|_rels\/|docProps\/|xl\/)/i.test(bytes.toString('latin1', 30, 50));

function damagedWorkbook(file: string, error: unknown, isWorkbook = true): unknown {
  if (error instanceof InputError) return locate(error, { file });
  const detail = error instanceof Error ? error.message : String(error);
  const cause = `This workbook or zip file is damaged or cut short (${detail.replace(/\.$/, '')}).`;
  const remedy = isWorkbook
    ? 'Copy it again, or open it in a spreadsheet and save it anew.'
    : 'Copy it again from where it was saved.';
  return new InputError({ file, cause, remedy });
}

export class Archive {
  private constructor(
    readonly file: string,
    private readonly entries: Map<string, ZipEntry>,
  ) {}

  static async open(file: string, bytes: Buffer): Promise<Archive> {
    try {
      const entries = await listZip(bytes);
      return new Archive(file, new Map(entries.map((entry) => [entry.name.toLowerCase(), entry])));
    } catch (error) {
      throw damagedWorkbook(file, error, startsAsWorkbook(bytes));
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** Feeds the listener, and pauses after each piece of the file with the share that has been read. */
  async *stream(path: string, listener: XmlListener): AsyncGenerator<number> {
    const parser = new SaxesParser({ position: false, xmlns: false });
    parser.on('opentag', ({ name, attributes }) => listener.open(localName(name), attributes));
    parser.on('closetag', ({ name }) => listener.close?.(localName(name)));
    parser.on('text', (text) => listener.text?.(text));
    parser.on('cdata', (text) => listener.text?.(text));
    try {
      const entry = this.entries.get(path.toLowerCase());
      if (!entry) throw new Error(`it lacks ${path}`);
      const decoder = new StringDecoder();
      let read = 0;
      for await (const piece of entry.pieces()) {
        parser.write(decoder.write(piece));
        yield (read += piece.length) / entry.size;
      }
      parser.close();
    } catch (error) {
      throw damagedWorkbook(this.file, error);
    }
  }

  async read(path: string, listener: XmlListener): Promise<void> {
    const pieces = this.stream(path, listener);
    while (!(await pieces.next()).done);
  }
}
