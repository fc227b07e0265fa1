// What a quoted command can see of the script around it.
import { failure, type Term } from '../kernel/index.ts';
import type { Span } from '../logic/located.ts';
import { parseTerm } from '../logic/syntax/index.ts';
import type { Theory } from '../logic/theory/theory.ts';
import { theoremValue, type QuotedHost, type Value } from './quoted/index.ts';
import type { NameReference } from './record.ts';
import { lookUpName, visibleNames, type Scope } from './scope.ts';

export interface HostOptions {
  readonly canDeclare: boolean;
  readonly onReference?: (reference: NameReference) => void;
}

/** The value of a name of the script. `onReference` hears of it if it is a theorem. */
export function valueOfName(
  scope: Scope,
  name: string,
  { start, end }: Span,
  onReference?: HostOptions['onReference'],
): Value | undefined {
  const binding = lookUpName(scope, name);
  if (!binding) return undefined;
  if (binding.kind === 'broken')
    throw failure`${name} cannot be used, because its declaration has an error`;
  if (binding.kind === 'value') return binding.value();
  onReference?.({ start, end, target: binding.ref });
  return theoremValue(binding.theorem);
}

export function quotedHost(
  theory: Theory,
  scope: Scope,
  { canDeclare, onReference }: HostOptions,
): QuotedHost {
  return {
    theory,
    canDeclare,
    lookup: (name, span) => valueOfName(scope, name, span, onReference),
    names: () => visibleNames(scope),
    parseTerm(text, offset): Term {
      return parseTerm(this.theory, text, { offset });
    },
  };
}
