// The routine that the first thread runs.
import { ir } from '../../ir/index.js';
import { managed } from '../../managed/index.js';
import type { ClassSymbol, MethodSymbol } from '../model/symbols.js';
import { Code, initialisation } from './code.js';
import type { Output } from './output.js';
import { HIDDEN_FRAME, helper, routineName } from './representation.js';
import { protect } from './unwinding.js';

export const MAIN_ROUTINE = 'java.main';

export function lowerMain(output: Output, symbol: ClassSymbol, main: MethodSymbol): void {
  const code = new Code(output, symbol, 'main');
  code.parameter('unused');
  const failed = ir.label();
  const end = helper('Threads.endMain(java.lang.Throwable)');
  code.finish({ name: MAIN_ROUTINE, displayName: HIDDEN_FRAME }, [
    ir.invoke(helper('Threads.beginMain()'), []),
    protect(code, failed, () => [
      ...(output.needsInitialising(symbol) ? [initialisation(symbol)] : []),
      ir.invoke(routineName(main), [ir.call('i32', helper('Host.arguments()'), [])]),
    ]),
    ir.invoke(end, [ir.int(0)]),
    ir.returns(),
    ir.place(failed),
    ir.invoke(end, [managed.caught()]),
  ]);
}
