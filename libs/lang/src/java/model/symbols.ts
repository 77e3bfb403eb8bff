// Classes and their members. All is worked out on first use, so a program pays only for the parts
// of the library that it mentions.
import { CompileError, type Location } from '../../source/index.js';
import {
  CONSTRUCTOR,
  type ClassNode,
  type Constant,
  type Declared,
  type FieldNode,
  type MethodNode,
  type Modifier,
  type TypeNode,
} from '../parser/ast.js';
import {
  declareTypeParameters,
  resolveSupertype,
  resolveType,
  resolveValueType,
} from './resolve-types.js';
import type { Scope } from './scope.js';
import {
  type ClassType,
  OBJECT,
  type Type,
  type TypeVariable,
  classType,
  erasedName,
  erasure,
  showAll,
  substitute,
} from './types.js';

export type Access = 'private' | 'package' | 'protected' | 'public';

function accessOf({ modifiers }: Declared, owner: ClassSymbol | undefined): Access {
  const written = (['private', 'protected', 'public'] as const).find((word) =>
    modifiers.includes(word),
  );
  return written ?? (owner?.isInterface ? 'public' : 'package');
}

/** A local variable or a parameter. */
export class Variable {
  constant?: Constant;
  /** It is declared without a value, so it may be assigned once even if it is final. */
  isBlank = false;
  /** Found by the flow analysis: it is not effectively final. */
  isReassigned = false;
  /** For the parameter of a catch clause: the types that the clause names. */
  caught?: readonly Type[];

  constructor(
    readonly name: string,
    public type: Type,
    readonly at: Location,
    readonly isFinal = false,
  ) {}
}

abstract class MemberSymbol<Node extends Declared> {
  readonly name: string;
  readonly access: Access;

  constructor(
    readonly node: Node,
    readonly owner: ClassSymbol,
  ) {
    this.name = node.name;
    this.access = accessOf(node, owner);
  }

  has(modifier: Modifier): boolean {
    return this.node.modifiers.includes(modifier);
  }
}

export class FieldSymbol extends MemberSymbol<FieldNode> {
  readonly isStatic = this.has('static') || this.owner.isInterface;
  readonly isFinal = this.has('final') || this.owner.isInterface;
  private knownType?: Type;

  get scope(): Scope {
    return this.owner.scope.member(this.isStatic, { initialising: this.node });
  }

  get type(): Type {
    return (this.knownType ??= resolveValueType(this.node.type, this.scope));
  }
}

export interface Signature {
  readonly typeParameters: readonly TypeVariable[];
  readonly parameters: readonly Type[];
  readonly result: Type;
  readonly thrown: readonly Type[];
}

export class MethodSymbol extends MemberSymbol<MethodNode> {
  readonly isStatic = this.has('static');
  readonly isConstructor = this.name === CONSTRUCTOR;
  readonly isAbstract =
    this.has('abstract') ||
    (this.owner.isInterface && !this.has('default') && !this.isStatic && !this.has('private'));
  private header?: { scope: Scope; signature: Signature };
  private knownDescriptor?: string;

  get scope(): Scope {
    return this.resolved().scope;
  }

  get signature(): Signature {
    return this.resolved().signature;
  }

  /** The name and the erased parameters, which no two methods of a class share. */
  get descriptor(): string {
    return (this.knownDescriptor ??= `${this.name}(${this.signature.parameters.map(erasedName).join(',')})`);
  }

  get shown(): string {
    const parameters = showAll(this.signature.parameters);
    const name = this.isConstructor ? this.owner.shownName : this.name;
    return `${name}(${this.node.isVariadic ? parameters.replace(/\[\]$/, '...') : parameters})`;
  }

  private resolved(): { scope: Scope; signature: Signature } {
    if (this.header) return this.header;
    const { node } = this;
    const scope = this.owner.scope.member(this.isStatic, { method: this });
    const signature = {
      typeParameters: declareTypeParameters(node.typeParameters, scope),
      parameters: node.parameters.map(({ type }) => resolveValueType(type, scope)),
      result: resolveType(node.result, scope),
      thrown: node.thrown.map((type) => resolveType(type, scope)),
    };
    return (this.header = { scope, signature });
  }
}

export type Nesting = 'top' | 'member' | 'local';

interface Heritage {
  readonly superclass?: ClassType;
  readonly interfaces: readonly ClassType[];
}

export class ClassSymbol {
  readonly name: string;
  readonly isInterface: boolean;
  readonly isEnum: boolean;
  readonly access: Access;
  /** The class whose text holds this one. */
  readonly enclosing: ClassSymbol | undefined;
  /** Each instance has an instance of `enclosing`. */
  readonly hasOuter: boolean;
  readonly rawType = classType(this);
  readonly typeParameters: readonly TypeVariable[];
  readonly allTypeParameters: readonly TypeVariable[];
  readonly thisType: ClassType;
  /** The scope of its `extends` and `implements` clauses, and that of its body. */
  readonly headerScope: Scope;
  readonly scope: Scope;
  readonly fields: FieldSymbol[] = [];
  readonly methods: MethodSymbol[] = [];
  readonly classes: ClassSymbol[] = [];
  private knownHeritage?: Heritage;
  private knownSupertypes?: Map<ClassSymbol, ClassType>;
  private readonly working = new Set<'heritage' | 'supertypes'>();

  constructor(
    readonly node: ClassNode,
    readonly binaryName: string,
    readonly declaredIn: Scope,
    readonly nesting: Nesting,
  ) {
    this.name = node.name;
    this.isInterface = node.form === 'interface';
    this.isEnum = node.form === 'enum';
    this.enclosing = declaredIn.owner;
    this.access = accessOf(node, nesting === 'member' ? this.enclosing : undefined);
    const isStatic =
      node.form !== 'class' || node.modifiers.includes('static') || this.enclosing?.isInterface;
    this.hasOuter = nesting === 'local' ? !declaredIn.isStatic : nesting === 'member' && !isStatic;
    this.headerScope = declaredIn.header(this);
    this.typeParameters = declareTypeParameters(node.typeParameters, this.headerScope);
    const inherited =
      nesting === 'member' && this.hasOuter ? this.enclosing?.allTypeParameters : [];
    this.allTypeParameters = [...(inherited ?? []), ...this.typeParameters];
    this.thisType = classType(this, this.allTypeParameters);
    this.scope = this.headerScope.body(this);
    this.enterMembers();
  }

  get packageName(): string {
    return this.scope.unit.node.packageName;
  }

  get outermost(): ClassSymbol {
    return this.enclosing?.outermost ?? this;
  }

  get isAnonymous(): boolean {
    return this.name === '';
  }

  get shownName(): string {
    return this.isAnonymous ? `<anonymous ${this.binaryName}>` : this.name;
  }

  get isAbstract(): boolean {
    return this.isInterface || this.node.modifiers.includes('abstract');
  }

  get isFinal(): boolean {
    if (!this.isEnum) return this.node.modifiers.includes('final');
    return !this.fields.some(
      ({ node }) => node.enumPlace && node.value?.kind === 'new' && node.value.body,
    );
  }

  get superclass(): ClassType | undefined {
    return this.heritage.superclass;
  }

  get interfaces(): readonly ClassType[] {
    return this.heritage.interfaces;
  }

  get directSupertypes(): readonly ClassType[] {
    return this.superclass ? [this.superclass, ...this.interfaces] : this.interfaces;
  }

  /** While its own `extends` clause is being resolved, a class inherits nothing. */
  get isResolvingHeritage(): boolean {
    return this.working.has('heritage');
  }

  /** Every proper supertype, in terms of this class's own type parameters. */
  get supertypes(): ReadonlyMap<ClassSymbol, ClassType> {
    return (this.knownSupertypes ??= this.withoutCycles('supertypes', () => {
      const all = new Map<ClassSymbol, ClassType>();
      for (const direct of this.directSupertypes) {
        const { allTypeParameters, supertypes } = direct.symbol;
        const isErased = direct.args.length < allTypeParameters.length;
        for (const type of [direct.symbol.thisType, ...supertypes.values()]) {
          const seen = isErased ? erasure(type) : substitute(type, allTypeParameters, direct.args);
          if (!all.get(type.symbol)?.args.length) all.set(type.symbol, seen as ClassType);
        }
      }
      return all;
    }));
  }

  /** This class and its superclasses, the most derived first. */
  get lineage(): ClassSymbol[] {
    return [this, ...(this.superclass?.symbol.lineage ?? [])];
  }

  isSubclassOf(other: ClassSymbol): boolean {
    return this === other || this.supertypes.has(other);
  }

  /** An anonymous class gets its one supertype from the expression that creates it. */
  derive(from: ClassType): void {
    const { object } = this.scope.table;
    this.knownSupertypes = undefined;
    this.knownHeritage = from.symbol.isInterface
      ? { superclass: object, interfaces: [from] }
      : { superclass: from, interfaces: [] };
  }

  private get heritage(): Heritage {
    return (this.knownHeritage ??= this.withoutCycles('heritage', () => {
      const { table } = this.scope;
      const resolve = (node: TypeNode): ClassType => resolveSupertype(node, this.headerScope);
      const interfaces = this.node.interfaces.map(resolve);
      if (this.node.superclass) return { superclass: resolve(this.node.superclass), interfaces };
      if (this.isEnum)
        return { superclass: classType(table.get('java.lang.Enum'), [this.thisType]), interfaces };
      return { superclass: this.binaryName === OBJECT ? undefined : table.object, interfaces };
    }));
  }

  private withoutCycles<T>(task: 'heritage' | 'supertypes', work: () => T): T {
    if (this.working.has(task))
      throw new CompileError(`cyclic inheritance involving ${this.name}`, this.node.at);
    this.working.add(task);
    try {
      return work();
    } finally {
      this.working.delete(task);
    }
  }

  private enterMembers(): void {
    for (const member of this.node.members) {
      if (member.kind === 'field') this.fields.push(new FieldSymbol(member, this));
      else if (member.kind === 'method') this.methods.push(new MethodSymbol(member, this));
      else if (member.kind === 'class')
        this.classes.push(
          new ClassSymbol(member, `${this.binaryName}$${member.name}`, this.scope, 'member'),
        );
    }
    if (
      this.isInterface ||
      this.isAnonymous ||
      this.methods.some(({ isConstructor }) => isConstructor)
    )
      return;
    this.methods.push(new MethodSymbol(this.defaultConstructor(), this));
  }

  private defaultConstructor(): MethodNode {
    const { at } = this.node;
    const access = this.isEnum ? 'private' : this.access;
    return {
      kind: 'method',
      at,
      name: CONSTRUCTOR,
      modifiers: access === 'package' ? [] : [access],
      typeParameters: [],
      parameters: [],
      isVariadic: false,
      result: { kind: 'primitive', at, name: 'void' },
      thrown: [],
      body: { kind: 'block', at, end: at, body: [] },
    };
  }
}
