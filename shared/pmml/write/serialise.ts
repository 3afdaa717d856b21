// xmlbuilder2 builds the document's frame. It is too slow for trees and long lists, which are streamed into it as text.
import { create } from 'xmlbuilder2';
import { escapedAttributes, escapeXml, markupOf } from './xml';
import type { XmlElement, XmlNode } from './xml';

type Builder = ReturnType<typeof create>;

const MOST_FRAME_ELEMENTS = 1_000;
const CHUNK_LENGTH = 1 << 18;
const PLACEHOLDER = /^(\t*)<\?bulk (\d+)\?>\n/m;

function buildFrame(root: XmlElement, namespace: string): { frame: string; streamed: XmlNode[][] } {
  const streamed: XmlNode[][] = [];
  let room = MOST_FRAME_ELEMENTS;
  const add = (parent: Builder, { tag, attributes, content }: XmlElement): void => {
    // xmlbuilder2 leaves alone whatever looks like an entity, so it is given text that is already escaped.
    const built = parent.ele(namespace, tag, Object.fromEntries(escapedAttributes(attributes)));
    const stream = (nodes: XmlNode[]): unknown => built.ins('bulk', String(streamed.push(nodes) - 1));
    if (typeof content === 'string') built.txt(escapeXml(content));
    else if (content.length > room) stream(content);
    else {
      room -= content.length;
      for (const child of content) {
        if ('markup' in child || child.cdata || isBlank(child)) stream([child]);
        else add(built, child);
      }
    }
  };
  const document = create({ version: '1.0', encoding: 'UTF-8' });
  add(document, root);
  return { frame: `${document.end({ prettyPrint: true, indent: '\t' })}\n`, streamed };
}

/** Pretty printing drops text that is only spaces. */
function isBlank({ content }: XmlElement): boolean {
  return typeof content === 'string' && content.trim() === '';
}

function* pieces(root: XmlElement, namespace: string): Generator<string> {
  const { frame, streamed } = buildFrame(root, namespace);
  const parts = frame.split(PLACEHOLDER);
  for (let index = 0; index < parts.length; index += 3) {
    yield parts[index]!;
    for (const node of streamed[Number(parts[index + 2])] ?? []) yield* markupOf(node, parts[index + 1]!);
  }
}

/** The document as text, in chunks of a size that suits a file. */
export function* serialise(root: XmlElement, namespace: string): Generator<string> {
  let chunk = '';
  for (const piece of pieces(root, namespace)) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}
