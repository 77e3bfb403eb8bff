import type { SourceUnit } from '../syntax.js';
import type { CheckedUnit } from '../tree.js';
import { checkLabelsDefined } from './assembly.js';
import type { Checker } from './checker.js';
import { checkProcess } from './processes.js';
import { checkSpecifications } from './specifications.js';

export function checkUnit(checker: Checker, unit: SourceUnit): CheckedUnit {
  const config = unit.body
    ? undefined
    : unit.specifications.findLast(({ kind }) => kind === 'config');
  const written = config?.kind === 'config' ? config.body : unit.body;
  // A MAPPING may follow the CONFIG, which sees only what comes before it.
  const split = config ? unit.specifications.indexOf(config) : unit.specifications.length;
  const before = checkSpecifications(checker, unit.specifications.slice(0, split));
  const body = written && checkProcess(checker, written);
  const after = checkSpecifications(checker, unit.specifications.slice(split + 1));
  checkLabelsDefined(checker);
  const { options, end } = unit;
  return {
    specifications: [...before, ...after],
    body,
    callees: checker.frame.callees,
    options,
    end,
  };
}
