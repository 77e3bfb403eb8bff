// docs/instructions.md is this test's snapshot: `npx vitest -u reference-page` rewrites it.
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { CPU_MODELS, INSTRUCTION_LIST, modelHas } from './index.js';

const INTRODUCTION = `# Instructions

This page is generated from the table in \`libs/isa/src/instructions.ts\`, which also drives the
assembler, the disassembler and both engines. [The machine](machine.md#cycles) explains the costs.

Each prefix byte adds a cycle. *w* is the words that a message touches, *n* the places shifted,
*b* the highest bit set in A, *p* the words in a row and *r* the rows. "CPU held" is for FPU
instructions that let the CPU run on.`;

const SECTIONS = {
  function: 'Functions',
  operation: 'Operations',
  selector: 'FPU operations, selected by `ldc code; fpentry`',
};

function row({ name, code, cycles, or, plus, double, issue }) {
  const sum = [cycles || !plus ? cycles : undefined, plus].filter((term) => term !== undefined);
  const cases = [sum.join(' + '), or && `${or[0]} if ${or[1]}`, double && `${double} if double`];
  const models = CPU_MODELS.filter((cpu) => modelHas(cpu, name));
  const cells = [
    `\`${name}\``,
    `#${code.toString(16).toUpperCase().padStart(2, '0')}`,
    cases.filter(Boolean).join('; '),
    issue ?? '',
    models.length === CPU_MODELS.length ? 'all' : models.join(' ').toUpperCase(),
  ];
  return `| ${cells.join(' | ')} |`;
}

test('the reference page shows the instruction table', async () => {
  const sections = Object.entries(SECTIONS).map(([kind, title]) => {
    const rows = INSTRUCTION_LIST.filter((instruction) => instruction.kind === kind)
      .sort((a, b) => a.code - b.code)
      .map(row);
    const heading = '| Name | Code | Cycles | CPU held | Models |\n|-|-|-|-|-|';
    return `## ${title}\n\n${heading}\n${rows.join('\n')}`;
  });
  const page = await format([INTRODUCTION, ...sections].join('\n\n'), { parser: 'markdown' });
  await expect(page).toMatchFileSnapshot('../../../docs/instructions.md');
});
