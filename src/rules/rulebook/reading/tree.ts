import { findNodeAtLocation, type Node } from 'jsonc-parser';
import { show } from '../../checks.js';
import { MAX_FAULTS, type Fault, type Path } from './faults.js';
import type { PlacedFault } from './positions.js';

/** The plain value of a syntax tree. A key given twice is noted in `faults`, and its first kept. */
export function valueOf(node: Node, path: Path, faults: PlacedFault[]): unknown {
  const children = node.children ?? [];
  if (node.type === 'array')
    return children.map((child, i) => valueOf(child, [...path, i], faults));
  if (node.type !== 'object') return node.value;

  const entries = new Map<string, unknown>();
  for (const property of children) {
    const [keyNode, valueNode] = property.children as [Node, Node];
    const key = keyNode.value as string;
    if (!entries.has(key)) entries.set(key, valueOf(valueNode, [...path, key], faults));
    else if (faults.length < MAX_FAULTS) {
      const message = `The key ${show(key)} is given twice. Keep only one.`;
      faults.push({ code: 'duplicate', at: keyNode.offset, path: [...path, key], message });
    }
  }
  return Object.fromEntries(entries);
}

/** Finds a fault in the text. Something that is missing is placed at the object that lacks it. */
export function place(text: string, root: Node, fault: Fault): PlacedFault {
  const { path, atKey, offset: inFormula } = fault;
  const node = findNodeAtLocation(root, [...path]);
  const found = (atKey ? node?.parent : node) ?? findNodeAtLocation(root, path.slice(0, -1));
  let { offset } = found ?? root;
  if (inFormula !== undefined && node?.type === 'string') {
    offset += 1;
    // An escape is one character of the formula, but several of the file.
    for (let passed = 0; passed < inFormula; passed++) {
      offset += text[offset] !== '\\' ? 1 : text[offset + 1] === 'u' ? 6 : 2;
    }
  }
  return { ...fault, at: offset };
}
