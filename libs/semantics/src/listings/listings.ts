/** The first two stages of the paper, for people to read. */
import type { Chart, Node } from '../flowchart/nodes.js';
import type { Flowchart } from '../flowchart/program.js';

/** The files of Tramway's own libraries have names in angle brackets. */
function isLibrary({ at }: Chart): boolean {
  return at.file.startsWith('<');
}

/** The first node from here on that is not the model's own housekeeping. */
function shown(node: Node): Node {
  let target = node;
  while (!target.text) target = target.next[0];
  return target;
}

interface Drawing {
  readonly title: string;
  /** Those that can be reached, in the order of the text. The first is the entry. */
  readonly nodes: readonly Node[];
}

function drawingsOf({ charts }: Flowchart): Drawing[] {
  return charts
    .filter((chart) => !isLibrary(chart))
    .map(({ name, at, nodes }) => {
      const reached = new Set([shown(nodes[0])]);
      for (const node of reached) for (const next of node.next) reached.add(shown(next));
      const title = `${name} (${at.file}:${at.line})`;
      return { title, nodes: nodes.filter((node) => reached.has(node)) };
    });
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, ' ')}"`;
}

const SHAPES: Partial<Record<Node['cmd']['kind'], string>> = {
  if: 'diamond',
  case: 'diamond',
  alt_s: 'diamond',
  par: 'trapezium',
  end: 'ellipse',
  return: 'ellipse',
  result: 'ellipse',
  stop: 'octagon',
};

function drawNode(node: Node): string[] {
  const { id, cmd, text, edges } = node;
  const shape = SHAPES[cmd.kind] ? `, shape=${SHAPES[cmd.kind]}` : '';
  const arrows = node.next.map((next, edge) => {
    const dashed = cmd.kind === 'par' && edge === 0 ? ', style=dashed' : '';
    const label = edges ? ` [label=${quote(edges[edge])}${dashed}]` : '';
    return `n${id} -> n${shown(next).id}${label};`;
  });
  return [`n${id} [label=${quote(text?.() ?? '')}${shape}];`, ...arrows];
}

/** Graphviz source, with a box for the program and for each routine that it calls. */
export function flowchartListing(flowchart: Flowchart): string {
  const lines = ['digraph flowchart {', '  node [shape=box, fontname="monospace"];'];
  drawingsOf(flowchart).forEach(({ title, nodes }, number) => {
    const inner = [
      `label=${quote(title)};`,
      `begin${number} [label="begin", shape=ellipse];`,
      `begin${number} -> n${nodes[0].id};`,
      ...nodes.flatMap(drawNode),
    ];
    lines.push(`  subgraph cluster${number} {`, ...inner.map((line) => `    ${line}`), '  }');
  });
  return `${[...lines, '}'].join('\n')}\n`;
}

/** Section 4.1: each edge that does not lead to the next line becomes a label. */
function linearise(node: Node, following: Node | undefined, label: (to: Node) => string): string[] {
  const text = node.text?.() ?? '';
  const next = node.next.map(shown);
  const goto = (to?: Node): string[] => (!to || to === following ? [] : [`goto(${label(to)})`]);
  const inside = text.slice(text.indexOf('(') + 1, -1);
  const edges = (): string =>
    next.map((to, edge) => `${node.edges?.[edge]}: ${label(to)}`).join(', ');
  switch (node.cmd.kind) {
    case 'if': {
      const [yes, no] = next;
      if (yes === following) return [`if(NOT (${inside}), ${label(no)})`];
      return [`if(${inside}, ${label(yes)})`, ...goto(no)];
    }
    case 'case':
      return [`case(${inside}, ${edges()})`];
    case 'alt_s':
      return [`${text}(${next.map(label).join(', ')})`];
    case 'par': {
      const replicator = node.cmd.sons[0].index ? [inside] : [];
      const operands = [...replicator, ...next.slice(1).map(label)].join(', ');
      return [`${text.slice(0, text.indexOf('('))}(${operands})`, ...goto(next[0])];
    }
    default:
      return [text, ...goto(next.at(0))];
  }
}

const LABEL_COLUMNS = 8;
const CODE_COLUMNS = 48;

function listCode({ title, nodes }: Drawing): string {
  const targets = new Set<Node>();
  const note = (to: Node): string => `${targets.add(to).size}`;
  nodes.forEach((node, place) => linearise(node, nodes.at(place + 1), note));
  const labelled = nodes.filter((node) => targets.has(node));
  const labels = new Map(labelled.map((node, place) => [node, `l${place + 1}`]));
  const lines = nodes.flatMap((node, place) => {
    const [code, ...jumps] = linearise(node, nodes.at(place + 1), (to) => labels.get(to) ?? '');
    const label = labels.has(node) ? `${labels.get(node)}:` : '';
    return [
      `${label.padEnd(LABEL_COLUMNS)}${code.padEnd(CODE_COLUMNS)} -- line ${node.at.line}`,
      ...jumps.map((jump) => ' '.repeat(LABEL_COLUMNS) + jump),
    ];
  });
  return `-- ${title}\n${lines.join('\n')}\n`;
}

/** The linear code of section 4.2. */
export function abstractListing(flowchart: Flowchart): string {
  return drawingsOf(flowchart).map(listCode).join('\n');
}
