import {
  Composer,
  isAlias,
  isMap,
  isPair,
  isSeq,
  Lexer,
  Parser,
  type CST,
  type ParsedNode,
  type YAMLError,
} from 'yaml';
import { LIMITS } from '../../limits';
import { printable } from '../../safe-text';
import { MAX_FAULTS } from '../inspector';
import { tooDeep, unreadable, UnreadableText, type Pair, type TextFault, type TreeNode } from './tree';

// Every scalar stays text. Duplicate keys and aliases are left to `dataOf`: the library's way is quadratic.
const OPTIONS = {
  schema: 'failsafe',
  resolveKnownTags: false,
  merge: false,
  uniqueKeys: false,
  keepSourceTokens: true,
};
const LEXEMES_PER_BATCH = 5000;
const MESSAGE_LENGTH = 200;
const MENDS: Partial<Record<YAMLError['code'], string>> = {
  BAD_ALIAS: ' Put a value that starts with "*" or "&" in quotes.',
  BAD_SCALAR_START: ' Put the value in quotes.',
  BLOCK_AS_IMPLICIT_KEY: ' Check the indentation, and put a value that holds ": " in quotes.',
  TAB_AS_INDENT: ' Indent with spaces.',
  TAG_RESOLVE_FAILED: ' Put a value that starts with "!" in quotes.',
};

type Collection = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;
type Item = TreeNode | Pair;

function faultOf({ code, message, pos }: YAMLError): TextFault {
  const cause = printable(message.slice(0, MESSAGE_LENGTH));
  return { offset: pos[0], message: `This is not valid YAML or JSON: ${cause}.${MENDS[code] ?? ''}` };
}

/** The collection with other items, as a document of its own. */
function documentOf(collection: Collection, items: Collection['items']): Iterable<CST.Token> {
  const { offset, indent } = collection;
  const copy = { ...collection, items } as Collection;
  if (copy.type === 'flow-collection') {
    const closer =
      copy.start.source === '{'
        ? ({ type: 'flow-map-end', source: '}' } as const)
        : ({ type: 'flow-seq-end', source: ']' } as const);
    copy.end = [{ ...closer, offset, indent }];
  }
  const parser = new Parser();
  parser.stack.push({ type: 'document', offset, start: [] }, copy);
  return parser.end();
}

/**
 * The library holds a whole document as tokens and again as nodes, which takes over a hundred times the
 * text's size. So finished items are taken out of its open collections as it goes, and kept as small nodes.
 */
class YamlReader {
  readonly #parser = new Parser();
  readonly #taken = new Map<CST.Token, Item[]>();

  read(text: string): TreeNode {
    const root = this.#compose(this.#tokens(text));
    return this.#node(root, 0);
  }

  *#tokens(text: string): Iterable<CST.Token> {
    const parser = this.#parser;
    let count = 0;
    for (const lexeme of new Lexer().lex(text)) {
      for (const token of parser.next(lexeme)) {
        yield token;
        if (token.type === 'error') return;
      }
      // Beside the collections, the stack holds the document and a scalar.
      if (parser.stack.length > LIMITS.policyDepth + 2) throw tooDeep(parser.offset);
      if (++count % LEXEMES_PER_BATCH > 0) continue;
      for (const token of parser.stack) if ('items' in token) this.#takeFinished(token);
    }
    yield* parser.end();
  }

  #takeFinished(collection: Collection): void {
    // The parser still looks at the last two items. The first stays too, as the only one with no comma before it.
    const [first] = collection.items;
    if (!first || collection.items.length <= 3) return;
    const batch = collection.items.splice(1, collection.items.length - 3);
    const composed = this.#compose(documentOf(collection, [first, ...batch]));
    const taken = this.#taken.get(collection) ?? [];
    this.#taken.set(collection, taken);
    if (isMap(composed) || isSeq(composed))
      for (const item of composed.items.slice(1)) taken.push(this.#item(item));
  }

  #compose(tokens: Iterable<CST.Token>): ParsedNode | null {
    const [document, second] = new Composer(OPTIONS).compose(tokens, true);
    // A key's length is measured from the item before it, which may have been taken out.
    const errors = [...(document?.errors ?? []), ...(document?.warnings ?? [])].filter(
      ({ code }) => code !== 'KEY_OVER_1024_CHARS',
    );
    if (errors.length > 0) throw new UnreadableText(errors.slice(0, MAX_FAULTS).map(faultOf));
    if (second) throw unreadable(second.range[0], 'A second document starts here. A file holds one policy.');
    return document?.contents ?? null;
  }

  #item(item: unknown): Item {
    if (!isPair<ParsedNode | null, ParsedNode | null>(item)) return this.#node(item as ParsedNode, 0);
    const key = this.#node(item.key, item.value?.range[0] ?? 0);
    return [key, this.#node(item.value, key.offset)];
  }

  #node(node: ParsedNode | null, near: number): TreeNode {
    if (node === null) return { kind: 'word', offset: near, text: '' };
    // A pair that stands alone in a flow list makes a mapping with no range.
    const offset = (node.range as ParsedNode['range'] | undefined)?.[0] ?? near;
    if (isAlias(node)) return { kind: 'alias', offset, name: node.source };
    let result: TreeNode;
    if (isMap(node) || isSeq(node)) {
      const kept = node.items.map((item) => this.#item(item));
      const taken = node.srcToken && this.#taken.get(node.srcToken);
      const items = taken ? kept.slice(0, 1).concat(taken, kept.slice(1)) : kept;
      if (node.srcToken) this.#taken.delete(node.srcToken);
      result = isMap(node)
        ? { kind: 'map', offset, items: items as Pair[] }
        : { kind: 'list', offset, items: items as TreeNode[] };
    } else {
      const isWord = node.type === 'PLAIN' && node.tag === undefined;
      result = { kind: isWord ? 'word' : 'text', offset, text: node.source };
    }
    if (node.anchor !== undefined) result.anchor = node.anchor;
    return result;
  }
}

export function readYaml(text: string): TreeNode {
  return new YamlReader().read(text);
}
