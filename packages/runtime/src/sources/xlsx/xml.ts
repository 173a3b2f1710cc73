import { Parser, type Handler } from 'htmlparser2';

export type Attributes = Readonly<Record<string, string>>;

/** `within` lists the tags around the place, the outermost first. */
interface XmlHandlers {
  open?(tag: string, attributes: Attributes, within: readonly string[]): void;
  text?(text: string, within: readonly string[]): void;
  close?(tag: string): void;
}

/** Tags come without their namespace prefix, which differs between writers. */
export function xmlParser({ open, text, close }: XmlHandlers): Parser {
  const within: string[] = [];
  const handlers: Partial<Handler> = {
    onopentag(name, attributes) {
      const tag = name.slice(name.indexOf(':') + 1);
      open?.(tag, attributes, within);
      within.push(tag);
    },
    ontext: (content) => text?.(content, within),
    onclosetag() {
      const tag = within.pop();
      if (tag !== undefined) close?.(tag);
    },
  };
  return new Parser(handlers, { xmlMode: true });
}

export function elementsOf(xml: string, wanted: string, parent?: string): Attributes[] {
  const found: Attributes[] = [];
  xmlParser({
    open(tag, attributes, within) {
      if (tag === wanted && (!parent || within.at(-1) === parent)) found.push(attributes);
    },
  }).end(xml);
  return found;
}
