import { createContext, type JSX } from 'preact';
import type { Rulebook } from '../../rules/index.js';
import { formatPath, type Diagnostic } from '../../rules/internal.js';
import { compiledOf } from '../compiled.js';
import '../chain/finding.css';

/** A warning by the text of its formula, so that any box that holds the text can mark it. */
export const DoubtfulFormulas = createContext<ReadonlyMap<string, Diagnostic>>(new Map());

export function byFormula(
  warnings: readonly Diagnostic[],
  rulebook: Rulebook,
): Map<string, Diagnostic> {
  const byPath = new Map(
    warnings.toReversed().map((warning) => [formatPath(warning.path), warning]),
  );
  return new Map(
    (warnings.length > 0 ? compiledOf(rulebook).formulas : []).flatMap(({ path, formula }) => {
      const warning = byPath.get(formatPath(path));
      return warning ? [[formula.source, warning]] : [];
    }),
  );
}

export function Warning({ warning, place }: { warning: Diagnostic; place?: string }): JSX.Element {
  return (
    <p class="finding warning">
      <b>Warning</b> {place && `In ${place}: `}
      {warning.message}
    </p>
  );
}
