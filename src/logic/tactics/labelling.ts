// The patterns with which INTRO_TAC and its kin name variables and assumptions.
import { failure, forall, variable, type Theorem } from '../../kernel/index.ts';
import { generalizeEach, specializeEach, restate } from '../rules/index.ts';
import { freshVariable } from '../terms/operations.ts';
import { asExists, asForall, bindAll, isDisjunction, stripForall } from '../terms/shapes.ts';
import { assumeAs, withConjuncts, withDisjuncts, withWitness } from './assumptions.ts';
import {
  labelledAssumption,
  reducedTo,
  withConclusion,
  withoutAssumption,
  type Tactic,
  type TheoremTactic,
} from './goals.ts';
import {
  addAntecedent,
  introduceVariable,
  proveLeftDisjunct,
  proveRightDisjunct,
  stripQuantifiers,
  withAntecedent,
} from './structural.ts';
import { idle, sequence } from './tacticals.ts';

/** Moves the quantifier of that name to the front of the goal. */
function bringForward(name: string): Tactic {
  return (goal) => {
    const [bound, body] = stripForall(goal.conclusion);
    const at = bound.findIndex((each) => each.name === name);
    if (at < 0) throw failure`the goal does not start by quantifying ${name}`;
    const reordered = [bound[at], ...bound.toSpliced(at, 1)];
    // An assumption may have a free variable of the same name, so the way back uses fresh ones.
    const fresh = bound.map(({ type }) => freshVariable(type));
    return reducedTo(withConclusion(goal, bindAll(forall, reordered, body)), (theorem) => {
      const open = specializeEach([fresh[at], ...fresh.toSpliced(at, 1)], theorem);
      return restate(generalizeEach(fresh, open), goal.conclusion);
    });
  };
}

function introduceAs(name: string): Tactic {
  return (goal) =>
    introduceVariable(variable(name, asForall(goal.conclusion).arg.bound.type))(goal);
}

/** From `p1 \/ ... \/ pn` to one of them, counted from 1. */
function selectDisjunct(position: number): Tactic {
  if (position > 1)
    return (goal) => sequence(proveRightDisjunct, selectDisjunct(position - 1))(goal);
  return (goal) => (isDisjunction(goal.conclusion) ? proveLeftDisjunct : idle)(goal);
}

const isName = (token = ''): boolean => /^[\w']/.test(token);

class PatternReader {
  private readonly text: string;
  private readonly tokens: string[];

  constructor(text: string) {
    this.text = text;
    this.tokens = text.match(/[\w']+|->|\S/g) ?? [];
  }

  accept(token: string): boolean {
    return this.tokens[0] === token && this.tokens.shift() !== undefined;
  }

  private fail(expected: string): never {
    throw failure`the pattern "${this.text}" needs ${expected} at ${this.tokens[0] ?? 'its end'}`;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(token);
  }

  name(): string {
    return isName(this.tokens[0]) ? this.tokens.shift()! : this.fail('a name');
  }

  finished<T>(result: T): T {
    return this.tokens.length === 0 ? result : this.fail('to end');
  }

  /** `x [new/old] [new] *` */
  variables(): Tactic {
    const steps: Tactic[] = [];
    while (isName(this.tokens[0]) || this.tokens[0] === '[') {
      const bracketed = this.accept('[');
      const name = this.name();
      if (!bracketed || this.accept('/')) steps.push(bringForward(bracketed ? this.name() : name));
      if (bracketed) this.expect(']');
      steps.push(introduceAs(name));
    }
    return sequence(...steps, this.accept('*') ? stripQuantifiers : idle);
  }

  /** `a b | @x. c` */
  pieces(): TheoremTactic {
    const first = this.conjuncts();
    return this.accept('|') ? withDisjuncts(first, this.pieces()) : first;
  }

  private conjuncts(): TheoremTactic {
    if (this.accept('@')) return this.witnesses();
    const first = this.piece();
    return /^[\w'(+@]/.test(this.tokens[0] ?? '') ? withConjuncts(first, this.conjuncts()) : first;
  }

  private witnesses(): TheoremTactic {
    const name = this.name();
    const next = this.accept('.') ? this.conjuncts() : this.witnesses();
    return (existence) =>
      withWitness(variable(name, asExists(existence.conclusion).arg.bound.type), next)(existence);
  }

  private piece(): TheoremTactic {
    if (this.accept('_')) return () => idle;
    if (this.accept('+')) return addAntecedent;
    if (!this.accept('(')) return assumeAs(this.name());
    const inner = this.pieces();
    this.expect(')');
    return inner;
  }

  /** `!x y; a | b; #2` */
  introductions(): Tactic {
    const first = this.introduction();
    return this.accept(';') ? sequence(first, this.introductions()) : first;
  }

  private introduction(): Tactic {
    if (this.accept('!')) return this.variables();
    if (!this.accept('#')) return withAntecedent(this.pieces());
    if (!/^[1-9]\d*$/.test(this.tokens[0] ?? '')) this.fail('a positive number');
    return selectDisjunct(Number(this.name()));
  }
}

export function fixByPattern(pattern: string): Tactic {
  const reader = new PatternReader(pattern);
  return reader.finished(reader.variables());
}

export function destructByPattern(pattern: string): TheoremTactic {
  const reader = new PatternReader(pattern);
  return reader.finished(reader.pieces());
}

export function introduceByPattern(pattern: string): Tactic {
  const reader = new PatternReader(pattern);
  return reader.finished(reader.introductions());
}

/** `h` replaces the assumption `h`, `h : pieces` takes it apart, and `h -> pieces` keeps it too. */
export function changeByPattern(pattern: string, rule: (theorem: Theorem) => Theorem): Tactic {
  const reader = new PatternReader(pattern);
  const label = reader.name();
  const keep = reader.accept('->');
  const next = reader.finished(keep || reader.accept(':') ? reader.pieces() : assumeAs(label));
  return (goal) => {
    const assumption = labelledAssumption(goal, label);
    return next(rule(assumption.theorem))(keep ? goal : withoutAssumption(goal, assumption));
  };
}
