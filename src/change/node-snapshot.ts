// What a DOM node is at one moment. A clone has its markup, but not reliably what was typed, ticked or chosen in it,
// and `isEqualNode` looks neither there nor into shadow roots and templates.
import { type Fields, isObject, type LeafView, type RecordView } from '../core/index.js';

interface DomNode extends Fields {
  readonly childNodes: Iterable<DomNode>;
  cloneNode(deep: boolean): unknown;
  querySelectorAll?(all: '*'): Iterable<DomNode>;
}

const FORM_STATE = ['value', 'checked', 'selected'];
const FRAGMENT = 11;

function stateOf(node: DomNode): Fields {
  // A shadow root is a fragment that cannot be cloned.
  const markup =
    node.nodeType === FRAGMENT ? Array.from(node.childNodes, (child) => child.cloneNode(true)) : node.cloneNode(true);
  const state: Fields = { markup };
  [node, ...(node.querySelectorAll?.('*') ?? [])].forEach((element, at) => {
    const nameOf = (key: string): string => (at === 0 ? key : `${key} of <${element.localName}>, element ${at}`);
    for (const key of FORM_STATE) if (key in element && !isObject(element[key])) state[nameOf(key)] = element[key];
    const inner = element.localName === 'template' ? 'content' : 'shadowRoot';
    if (isObject(element[inner])) state[nameOf(inner)] = stateOf(element[inner] as DomNode);
  });
  return state;
}

export function nodeSnapshot({ value, family, keys }: LeafView): RecordView {
  const state = stateOf(value as DomNode);
  return { kind: 'record', value, family, keys, isWhole: true, fields: () => state };
}
