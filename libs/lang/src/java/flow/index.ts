// The checks that follow the flow of control through code that is already well typed.
import type { Checker } from '../check/env.js';
import { checkAssignments } from './assignment.js';
import { checkExceptions } from './exceptions.js';
import { checkReachability } from './reachability.js';

export function analyseFlow(checker: Checker): void {
  // Precise rethrow needs to know which catch parameters are effectively final.
  for (const analyse of [checkReachability, checkAssignments, checkExceptions]) {
    for (const checked of checker.classes.values()) analyse(checked, checker);
  }
}
