import { rootOf } from '../elements.js';
import type { Token } from '../lexer/token.js';
import { MAX_TAGS } from '../limits.js';
import { fail, giveUp } from '../problems.js';
import type * as syntax from '../syntax.js';
import type { Expression, Specification } from '../tree.js';
import type { Tag, Type } from '../types.js';
import { INT, describeType, holds } from '../types.js';
import { checkAbbreviation } from './abbreviations.js';
import type { Checker } from './checker.js';
import { describeEntity } from './checker.js';
import { checkAs, checkExpression } from './expressions.js';
import { checkProcess } from './processes.js';
import { checkRoutine } from './routines.js';
import { checkDataType, checkFixedType, checkProtocolItem, checkRecord } from './types.js';

/** Brings the names into scope, where they stay until the caller's `scoped` ends. */
export function checkSpecifications(
  checker: Checker,
  written: readonly syntax.Specification[],
): Specification[] {
  return written.flatMap((specification) => {
    const checked = checker.problems.attempt(() => checkSpecification(checker, specification));
    if (checked) return checked;
    for (const name of namesOf(specification)) checker.declare(name.text, { kind: 'invalid' });
    return [];
  });
}

/** Checks `subject` in the scope of some specifications. */
export function checkUnder<T>(
  checker: Checker,
  written: readonly syntax.Specification[],
  subject: (specifications: Specification[]) => T,
): T {
  if (written.length === 0) return subject([]);
  return checker.scoped(() => subject(checkSpecifications(checker, written)));
}

function namesOf(specification: syntax.Specification): readonly Token[] {
  if (specification.kind === 'declaration') return specification.names;
  if ('heading' in specification) return [specification.heading.name];
  return 'name' in specification ? [specification.name] : [];
}

function checkSpecification(checker: Checker, written: syntax.Specification): Specification[] {
  const { at } = written;
  switch (written.kind) {
    case 'declaration':
      return checkDeclaration(checker, written);
    case 'abbreviation':
      return checkAbbreviation(checker, written);
    case 'proc':
    case 'function':
    case 'external':
      return [{ kind: 'routine', at, routine: checkRoutine(checker, written) }];
    case 'placeAt':
    case 'placeOn':
    case 'placeIn':
      return written.targets.flatMap((target) => checkAllocation(checker, written, target));
    case 'network':
    case 'mapping':
      return [{ kind: 'description', at, body: checkProcess(checker, written.body) }];
    case 'config':
      return giveUp(at, 'a program can have only one CONFIG, and no process beside it');
    default:
      define(checker, written);
      return [];
  }
}

/** The specifications that only give a meaning to names. */
function define(checker: Checker, written: syntax.Specification): void {
  const { unit } = checker;
  const name = written.at.text;
  const defineType = (base: Type): void =>
    checker.declare(name, { kind: 'type', type: { kind: 'named', name, unit, base } });
  switch (written.kind) {
    case 'dataType':
      return defineType(checkDataType(checker, written.type, 'a DATA TYPE'));
    case 'record':
      return defineType(checkRecord(checker, written));
    case 'protocol': {
      if (written.items === 'any')
        return checker.declare(name, { kind: 'protocol', protocol: { kind: 'any' } });
      const items = written.items.map((item) => checkProtocolItem(checker, item));
      const protocol = { kind: 'sequential', name, unit, items } as const;
      return checker.declare(name, { kind: 'protocol', protocol });
    }
    case 'variantProtocol':
      return defineVariants(checker, written);
    case 'use':
      for (const used of checker.surroundings.use(written.file, written.at)) {
        checker.declare(used.name, used);
      }
      return;
    case 'shared':
    case 'permitAliases':
      return applyPragma(checker, written);
    default:
      return;
  }
}

function checkDeclaration(
  checker: Checker,
  written: syntax.SpecificationOf<'declaration'>,
): Specification[] {
  const type = checkFixedType(checker, written.type, 'a declaration');
  return written.names.map((at) => ({
    kind: 'declaration',
    at,
    variable: checker.declareVariable({
      kind: 'variable',
      name: at.text,
      at,
      type,
      isValue: false,
      origin: 'declaration',
    }),
  }));
}

function defineVariants(
  checker: Checker,
  written: syntax.SpecificationOf<'variantProtocol'>,
): void {
  const tags = new Map<string, Tag>();
  for (const { name, items } of written.tags) {
    if (tags.has(name.text)) fail(name, `the protocol has a tag '${name.text}' already`);
    if (tags.size === MAX_TAGS) fail(name, `a protocol can have at most ${MAX_TAGS} tags`);
    const checked = items.map((item) => checkProtocolItem(checker, item));
    tags.set(name.text, { name: name.text, value: tags.size, items: checked });
  }
  const name = written.name.text;
  checker.declare(name, {
    kind: 'protocol',
    protocol: { kind: 'variant', name, unit: checker.unit, tags },
  });
  for (const tag of tags.values()) checker.declare(tag.name, { kind: 'tag', tag });
}

function applyPragma(
  checker: Checker,
  written: syntax.SpecificationOf<'shared' | 'permitAliases'>,
): void {
  for (const name of written.names) {
    const entity = checker.lookup(name);
    if (entity.kind === 'known') continue;
    if (entity.kind !== 'variable') {
      fail(name, `'${name.text}' is ${describeEntity(entity)}, not a variable or a channel`);
    }
    if (written.kind === 'shared') entity.shared = true;
    else entity.permitsAliases = true;
  }
}

function checkAllocation(
  checker: Checker,
  written: syntax.SpecificationOf<'placeAt' | 'placeOn' | 'placeIn'>,
  element: syntax.Expression,
): Specification[] {
  const { at } = written;
  const target = checkExpression(checker, element);
  // There is one workspace for scalars and arrays alike, so the choice between two means nothing.
  if (written.kind === 'placeIn') return [];
  requirePlaceable(target);
  if (written.kind === 'placeAt') {
    const address = checkAs(checker, written.address, INT, 'an address');
    return [{ kind: 'placeAt', at, target, address }];
  }
  if (!holds(target.type, 'channel')) {
    fail(target.at, `only a channel can be placed on an ARC, not ${describeType(target.type)}`);
  }
  const arc = checkAs(checker, written.arc, { kind: 'arc' }, 'what a channel is placed on');
  return [{ kind: 'placeOn', at, target, arc }];
}

function requirePlaceable(target: Expression): void {
  const root = rootOf(target);
  if (!root) fail(target.at, 'only a variable, a channel, a timer or a port can be placed');
  if (holds(target.type, 'channel')) return;
  if (root.origin !== 'declaration')
    fail(target.at, `'${root.name}' is not declared here, so it cannot be placed`);
  if (target.kind !== 'name') fail(target.at, `only the whole of '${root.name}' can be placed`);
}
