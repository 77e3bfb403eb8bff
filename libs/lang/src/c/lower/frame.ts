// The locals of the function that is being lowered.
import { type Local, WORD_BYTES, ir } from '../../ir/index.js';
import type * as IR from '../../ir/index.js';
import type { JumpTarget, Variable } from '../check/tree.js';
import { alignmentOf, hasVariableSize, isAggregate, sizeOf } from '../check/types.js';
import { memoryTypeOf } from './representation.js';

/** The alignment of a variable, if that is more than the workspace gives. */
function extraAlignment({ type, alignment = 1 }: Variable): number | undefined {
  const wanted = Math.max(alignment, alignmentOf(type));
  return wanted > WORD_BYTES ? wanted : undefined;
}

export class Frame {
  /** Where a function that returns an aggregate puts it. */
  readonly resultAddress = ir.local('result');
  private readonly locals = new Map<Variable, Local>();
  private readonly stackMarks = new Map<Variable, Local>();
  /** What the statement that is being lowered needs, and which lasts until it ends. */
  private temporaries: Local[] = [];

  constructor(
    private readonly parameters: readonly Variable[],
    readonly addressedLabels: readonly JumpTarget[],
    /** Takes the constant images from which large locals are initialised. */
    private readonly data: IR.Data[],
  ) {}

  localOf(variable: Variable): Local {
    const local = this.locals.get(variable) ?? ir.local(variable.name, this.storageOf(variable));
    this.locals.set(variable, local);
    return local;
  }

  /** The local that holds a variable's value, unless the variable must be reached by its address. */
  scalarOf(variable: Variable): Local | undefined {
    const local = this.localOf(variable);
    return isAggregate(variable.type) || typeof local.type !== 'string' ? undefined : local;
  }

  addressOf(variable: Variable): IR.Expression {
    const local = this.localOf(variable);
    if (this.isIndirect(variable)) return ir.get(local);
    const alignment = typeof local.type !== 'string' && extraAlignment(variable);
    const address = ir.addressOf(local);
    return alignment
      ? ir.binary('and', ir.offset(address, alignment - 1), ir.int(-alignment))
      : address;
  }

  /** Holds the top of the stack from before a variable-length array was made. */
  stackMarkOf(variable: Variable): Local {
    const mark = this.stackMarks.get(variable) ?? ir.local('stack mark');
    this.stackMarks.set(variable, mark);
    return mark;
  }

  /** The address of a table of the unit's own. */
  constant(bytes: Uint8Array, relocations: readonly IR.Relocation[] = []): IR.Expression {
    const name = `an initial value.${this.data.length}`;
    this.data.push({
      name,
      linkage: 'private',
      size: bytes.length,
      bytes,
      relocations,
      readOnly: true,
    });
    return ir.symbol(name);
  }

  keep(local: Local): Local {
    this.temporaries.push(local);
    return local;
  }

  temporary(type: Local['type'] = 'i32'): Local {
    return this.keep(ir.local('temporary', type));
  }

  /** Lowers one statement, inside a block that declares whatever temporaries it asks for. */
  withTemporaries(lower: () => IR.Statement[]): IR.Statement {
    const outer = this.temporaries;
    this.temporaries = [];
    const body = lower();
    const statement =
      body.length === 1 && this.temporaries.length === 0
        ? body[0]
        : ir.block(this.temporaries, body);
    this.temporaries = outer;
    return statement;
  }

  /** An aggregate parameter is the address of the caller's copy. */
  private isIndirect(variable: Variable): boolean {
    return (
      hasVariableSize(variable.type) ||
      (isAggregate(variable.type) && this.parameters.includes(variable))
    );
  }

  private storageOf(variable: Variable): Local['type'] {
    const { type } = variable;
    if (this.isIndirect(variable) || this.parameters.includes(variable)) return memoryTypeOf(type);
    const slack = extraAlignment(variable) ?? 0;
    return isAggregate(type) || slack > 0
      ? { bytes: Math.max(1, sizeOf(type)) + slack }
      : memoryTypeOf(type);
  }
}
