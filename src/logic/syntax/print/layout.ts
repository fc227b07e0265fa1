// Lays out names, applications, operators and binders as HOL Light does, bracket for bracket.
import {
  freeVariables,
  type Application,
  type Instance,
  type Term,
  type Type,
  type Variable,
} from '../../../kernel/index.ts';
import { tick } from '../../budget.ts';
import { isNegation, stripApplication } from '../../terms/shapes.ts';
import { isLibraryConstant } from '../../terms/structures.ts';
import type { Infix } from '../../theory/notation.ts';
import type { Theory } from '../../theory/theory.ts';
import { symbolsOf, type Symbols } from '../symbols.ts';
import { isAlphanumeric } from '../words.ts';
import { exactSpelling, needsResultType } from './annotations.ts';
import { writeForm } from './form-layout.ts';
import { abstractionParts, specialForm, type Form } from './forms.ts';
import { ARGUMENT, FUNCTION, TOP } from './places.ts';
import { writeType } from './types.ts';
import type { Writer } from './writer.ts';

type Leaf = Variable | Instance;

const UNSPACED_INFIXES = new Set([',', '..', '$']);

export class Layout {
  readonly theory: Theory;
  readonly writer: Writer;
  /** Whether the text must parse back to the same term. */
  readonly exact: boolean;
  readonly symbols: Symbols;
  /** The variables in view whose types the text has given. */
  readonly #declared = new Set<Variable>();

  constructor(theory: Theory, writer: Writer, exact: boolean) {
    this.theory = theory;
    this.writer = writer;
    this.exact = exact;
    this.symbols = symbolsOf(theory.notation);
  }

  /** `place` is the precedence of what surrounds the term. */
  term(term: Term, place: number): void {
    tick();
    if (term.kind === 'var') return this.#variable(term);
    if (term.kind === 'abs') return this.binder(term, null, place);
    const [head, args] = stripApplication(term);
    const form =
      head.kind === 'const' ? specialForm(this.theory, term, head, args, this.exact) : null;
    const annotated = this.#needsType(head, args, form);
    if (annotated) this.punctuation('(');
    if (form) writeForm(this, term, form, annotated ? FUNCTION : place);
    else this.#call(term, head, args, annotated ? FUNCTION : place);
    if (annotated) this.endWithType(term.type);
  }

  punctuation(text: string): void {
    this.writer.token(text, 'punctuation');
  }

  /** `:type)` */
  endWithType(type: Type): void {
    this.punctuation(':');
    writeType(this.theory, type, this.writer);
    this.punctuation(')');
  }

  open(bracketed: boolean, indent: number): void {
    this.writer.open(bracketed ? indent + 1 : indent);
    if (bracketed) this.punctuation('(');
  }

  close(bracketed: boolean): void {
    if (bracketed) this.punctuation(')');
    this.writer.close();
  }

  spelling(leaf: Leaf): string {
    if (leaf.kind === 'var') return leaf.name;
    return this.exact ? exactSpelling(this.symbols, leaf) : this.symbols.spelling(leaf);
  }

  /** Begins the scope of the patterns' variables. Call the result to end it. */
  bind(patterns: readonly Term[]): (() => void) | null {
    if (!this.exact) return null;
    const bound = patterns.flatMap(freeVariables);
    const outer = bound.filter((variable) => this.#declared.delete(variable));
    return () => {
      for (const variable of bound) this.#declared.delete(variable);
      for (const variable of outer) this.#declared.add(variable);
    };
  }

  /** `\x y. body` if `binder` is null, and otherwise such as `!x y. body`. */
  binder(term: Term, binder: Leaf | null, place: number): void {
    const { writer } = this;
    const symbol = binder ? this.spelling(binder) : '\\';
    const scopes: ((() => void) | null)[] = [];
    this.open(place !== TOP, 4);
    if (binder) this.#word(binder, symbol);
    else writer.token(symbol, 'keyword');
    let body = term;
    for (;;) {
      const fn = binder ? this.#operandOf(body, binder, symbol) : body;
      const parts = fn && abstractionParts(this.theory, fn, this.exact);
      if (!parts) break;
      if (scopes.length > 0 || isAlphanumeric(symbol)) writer.space();
      scopes.push(this.bind([parts[0]]));
      if (fn.kind !== 'abs') this.punctuation('(');
      this.term(parts[0], TOP);
      if (fn.kind !== 'abs') this.punctuation(')');
      body = parts[1];
    }
    this.punctuation('.');
    if (scopes.length > 1) writer.gap(' ');
    else writer.space();
    this.term(body, TOP);
    for (const end of scopes.reverse()) end?.();
    this.close(place !== TOP);
  }

  /** The argument of `term`, if it goes on with the same binder. */
  #operandOf(term: Term, binder: Leaf, symbol: string): Term | null {
    if (term.kind !== 'app' || !this.#isSpelt(term.fn, binder, symbol)) return null;
    // The first of the run has had its annotation.
    const continues = term.fn === binder || !this.#needsType(term.fn, [term.arg], null);
    return continues ? term.arg : null;
  }

  #isSpelt(term: Term, operator: Leaf, symbol: string): boolean {
    if (term === operator) return true;
    return term.kind === 'const' && operator.kind === 'const' && this.spelling(term) === symbol;
  }

  #needsType(head: Term, args: readonly Term[], form: Form | null): boolean {
    if (!this.exact || head.kind !== 'const') return false;
    if (form) return (form.kind === 'list' || form.kind === 'set') && form.elements.length === 0;
    return needsResultType(this.symbols, head, args);
  }

  #variable(variable: Variable): void {
    if (!this.exact || this.#declared.has(variable)) return this.#leaf(variable);
    this.#declared.add(variable);
    this.punctuation('(');
    this.#leaf(variable);
    this.endWithType(variable.type);
  }

  #leaf(leaf: Leaf): void {
    const symbol = this.spelling(leaf);
    const isOperator = this.symbols.fixity(symbol) !== undefined;
    if (isOperator) this.punctuation('(');
    this.#word(leaf, symbol);
    if (isOperator) this.punctuation(')');
  }

  #word(leaf: Leaf, symbol: string): void {
    this.writer.token(symbol, leaf.kind === 'var' ? 'variable' : 'constant', leaf);
  }

  /** `term` is `head` applied to `args`, and has no special form as a whole. */
  #call(term: Term, head: Term, args: readonly Term[], place: number): void {
    if (term.kind !== 'app') return this.#leaf(term as Leaf);
    if (this.#asOperator(term, head, args, place)) return;
    // A leading part may have a syntax of its own, as in `(f o g) x` and `(if p then f else g) x`.
    let taken = args.length - 1;
    let fn = term.fn;
    for (; fn.kind === 'app' && !this.#hasSyntax(fn, head, args.slice(0, taken)); fn = fn.fn)
      taken--;
    this.open(place === ARGUMENT, 1);
    if (fn.kind === 'const' && !this.#hasSyntax(fn, head, [])) this.#leaf(fn);
    else this.term(fn, this.exact ? ARGUMENT : FUNCTION);
    for (let i = taken; i < args.length; i++) {
      if (!this.#isCoercion(fn)) this.writer.gap(' ');
      this.term(args[i], ARGUMENT);
    }
    this.close(place === ARGUMENT);
  }

  #hasSyntax(term: Term, head: Term, args: readonly Term[]): boolean {
    if (head.kind === 'const' && specialForm(this.theory, term, head, args, this.exact))
      return true;
    return this.#usage(head, args) !== null;
  }

  /** How `head` stands to `args`, if it is an operator and they are its operands. */
  #usage(head: Term, args: readonly Term[]): 'prefix' | 'binder' | Infix | null {
    if (head.kind === 'abs' || head.kind === 'app' || args.length > 2) return null;
    // A variable has nowhere to carry its type while it stands as an operator.
    if (this.exact && head.kind === 'var' && !this.#declared.has(head)) return null;
    const fixity = this.symbols.fixity(this.spelling(head));
    if (!fixity || args.length === 0) return null;
    if (args.length === 2) return fixity.infix;
    if (fixity.prefix) return 'prefix';
    return fixity.binder && abstractionParts(this.theory, args[0], this.exact) ? 'binder' : null;
  }

  #asOperator(term: Application, head: Term, args: readonly Term[], place: number): boolean {
    const usage = this.#usage(head, args);
    if (usage === 'prefix') this.#prefix(head as Leaf, args[0], place);
    else if (usage === 'binder') this.binder(term, head as Leaf, place);
    else if (usage) this.#infix(term, head as Leaf, usage, place);
    return usage !== null;
  }

  /** `&`, which touches its argument. */
  #isCoercion(term: Term): boolean {
    return (
      (isLibraryConstant(this.theory, term, 'real_of_num') ||
        isLibraryConstant(this.theory, term, 'int_of_num')) &&
      !isAlphanumeric(this.spelling(term as Instance))
    );
  }

  #prefix(operator: Leaf, operand: Term, place: number): void {
    const symbol = this.spelling(operator);
    const inner = operand.kind === 'app' ? operand.fn : null;
    const isSigned =
      inner !== null && (this.#isSpelt(inner, operator, symbol) || this.#isCoercion(inner));
    this.open(place === ARGUMENT, 1);
    this.#word(operator, symbol);
    if (
      isAlphanumeric(symbol) ||
      (symbol === '--' && isSigned) ||
      (symbol === '~' && isNegation(operand))
    )
      this.writer.space();
    this.term(operand, FUNCTION);
    this.close(place === ARGUMENT);
  }

  #infix(term: Application, head: Leaf, { precedence, associativity }: Infix, place: number): void {
    const symbol = this.spelling(head);
    const toTheRight = associativity === 'right';
    const operands: Term[] = [];
    const operators: Leaf[] = [];
    let rest: Term = term;
    while (rest.kind === 'app' && rest.fn.kind === 'app') {
      const { fn: operator, arg: left }: Application = rest.fn;
      if (!this.#isSpelt(operator, head, symbol)) break;
      if (this.exact && rest !== term && this.#needsType(operator, [left, rest.arg], null)) break;
      operators.push(operator as Leaf);
      operands.push(toTheRight ? left : rest.arg);
      rest = toTheRight ? rest.arg : left;
    }
    operands.push(rest);
    if (!toTheRight) {
      operands.reverse();
      operators.reverse();
    }
    this.open(precedence <= place, 0);
    this.term(operands[0], precedence);
    for (let i = 0; i < operators.length; i++) {
      this.#infixWord(operators[i], symbol);
      this.term(operands[i + 1], precedence);
    }
    this.close(precedence <= place);
  }

  /** A line breaks after an operator, but before `==>`. */
  #infixWord(operator: Leaf, symbol: string): void {
    const { writer } = this;
    const spaced = !UNSPACED_INFIXES.has(symbol);
    if (symbol === '==>') writer.gap(' ');
    else if (spaced) writer.space();
    this.#word(operator, symbol);
    if (symbol === '==>') writer.space();
    else writer.gap(spaced ? ' ' : '');
  }
}
