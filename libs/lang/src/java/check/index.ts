// Checks every source file, including those that are found while checking the others.
import { CompileError, type Diagnostics } from '../../source/index.js';
import { analyseFlow } from '../flow/index.js';
import {
  type ClassTable,
  type UnitScope,
  isLibraryName,
  missingClass,
} from '../model/class-table.js';
import {
  findFields,
  findMemberClass,
  findMethods,
  requireAccessibleClass,
} from '../model/members.js';
import type { Import } from '../parser/ast.js';
import { checkBodies, checkHeaders } from './classes.js';
import { Checker } from './env.js';

/** Annotations are ignored, and so are the imports that serve only them. */
const ANNOTATION_PACKAGES = /^(java\.lang|javax)\.annotation\b/;

function checkImport(
  { path, isStatic, onDemand, at }: Import,
  { table, scope, classes }: UnitScope,
): void {
  const className = isStatic && !onDemand ? path.slice(0, -1) : path;
  if (ANNOTATION_PACKAGES.test(path.join('.'))) return;
  const symbol = table.findByPath(className);
  const [name, last] = [className.join('.'), path[path.length - 1]];
  if (!symbol) {
    if (isStatic || !onDemand) throw missingClass(name, at);
    // Of a standard package that we lack, only the classes that the program uses are errors.
    if (table.hasPackage(name) || isLibraryName(name)) return;
    throw new CompileError(`package ${name} does not exist`, at);
  }
  requireAccessibleClass(symbol, scope, at);
  if (onDemand) return;
  if (!isStatic && classes.some((own) => own.name === last && own !== symbol))
    throw new CompileError(`${last} is already defined in this compilation unit`, at);
  const members = isStatic ? [...findFields(symbol, last), ...findMethods(symbol, last)] : [];
  if (isStatic && !members.some((member) => member.isStatic) && !findMemberClass(symbol, last)) {
    throw new CompileError(`cannot find symbol: static ${last} in ${name}`, at);
  }
}

export function checkProgram(table: ClassTable, diagnostics: Diagnostics): Checker {
  const checker = new Checker(table, diagnostics);
  const units = table.sourceUnits;
  // Each stage relies on the one before, and either may add to the list of files.
  const stages: ((unit: UnitScope) => void)[] = [
    (unit) => unit.node.imports.forEach((each) => checker.recover(() => checkImport(each, unit))),
    (unit) => unit.classes.forEach((symbol) => checkHeaders(symbol, checker)),
    (unit) => unit.classes.forEach((symbol) => checkBodies(symbol, checker)),
  ];
  for (let done = 0; done < units.length;) {
    const batch = units.slice(done);
    done = units.length;
    for (const stage of stages) {
      if (diagnostics.hasErrors) return checker;
      batch.forEach(stage);
    }
  }
  if (!diagnostics.hasErrors) analyseFlow(checker);
  return checker;
}
