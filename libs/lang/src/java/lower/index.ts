import type { Checker } from '../check/env.js';
import { lowerClass } from './classes.js';
import { Output } from './output.js';

export function lowerProgram(checker: Checker, checksAssertions: boolean): Output {
  const output = new Output(checker, checksAssertions);
  for (const checked of checker.classes.values()) lowerClass(output, checked);
  return output;
}
