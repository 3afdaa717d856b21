// XML as plain data, and the one place where text is escaped.
import { InputError, quote } from '../../problem';

export type Attributes = Record<string, string | number | boolean | undefined>;

export interface XmlElement {
  tag: string;
  attributes: Attributes;
  /** Text, or what is inside. */
  content: string | XmlNode[];
  /** Whether the text is written as a CDATA section. It may then hold neither `]]>` nor a carriage return. */
  cdata?: boolean;
}

/** Markup too long to hold as elements. It is made, already escaped, while the file is written. */
export interface Bulk {
  markup: (indent: string) => Iterable<string>;
}

export type XmlNode = XmlElement | Bulk;

export function element(
  tag: string,
  attributes: Attributes = {},
  content: string | (XmlNode | undefined)[] = [],
): XmlElement {
  return {
    tag,
    attributes,
    content: typeof content === 'string' ? content : content.filter((node) => node !== undefined),
  };
}

/** An element that is left out when it would be empty. */
export function group(tag: string, content: XmlNode[]): XmlElement | undefined {
  return content.length ? element(tag, {}, content) : undefined;
}

/** What XML 1.0 cannot hold, even as a character reference. */
const FORBIDDEN = /[^\t\n\r\x20-\u{d7ff}\u{e000}-\u{fffd}\u{10000}-\u{10ffff}]/u;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function checked(text: string): string {
  const forbidden = FORBIDDEN.exec(text)?.[0];
  if (forbidden !== undefined) {
    const code = forbidden.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    throw new InputError({
      cause: `${quote(text)} holds the character U+${code}, which no XML file can hold.`,
      remedy: 'Remove the character from the name, level or description.',
    });
  }
  return text;
}

export function escapeXml(text: string): string {
  // A parser would turn raw tabs and line ends into spaces or plain line feeds.
  return checked(text).replace(
    /[&<>"\t\n\r\x85\u2028]/g,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}

export function escapedAttributes(attributes: Attributes): [name: string, value: string][] {
  return Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, escapeXml(String(value))]],
  );
}

export function startTag(tag: string, attributes: Attributes): string {
  return `<${tag}${escapedAttributes(attributes)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('')}`;
}

export function* markupOf(node: XmlNode, indent: string): Generator<string> {
  if ('markup' in node) return yield* node.markup(indent);
  const { tag, attributes, content } = node;
  const start = indent + startTag(tag, attributes);
  if (content.length === 0) return yield `${start}/>\n`;
  if (typeof content === 'string') {
    return yield `${start}>${node.cdata ? `<![CDATA[${checked(content)}]]>` : escapeXml(content)}</${tag}>\n`;
  }
  yield `${start}>\n`;
  for (const child of content) yield* markupOf(child, `${indent}\t`);
  yield `${indent}</${tag}>\n`;
}
