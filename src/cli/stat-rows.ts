import type { StatExplanation, StatStepResult } from '../rules/index.js';
import type { FullRulebook } from '../rules/internal.js';
import { table } from './text.js';

/** How one stat came to its value, as a table under its name. */
export function statLines({ stats }: FullRulebook, name: string, stat: StatExplanation): string[] {
  const { own, derived, base, steps, unrounded, value, values } = stat;
  const { label, derived: formula, min = 0, max } = stats?.[name] ?? {};
  const ending =
    unrounded < min
      ? 'raised to its min'
      : max !== undefined && unrounded > max
        ? 'held to its max'
        : 'rounded down';
  const rows = [
    ['own value', figure(own)],
    ...(derived === undefined ? [] : [['derived', figure(base), `+ ${formula}`]]),
    ...steps.filter(({ outcome }) => outcome === 'applied').map(stepRow),
    ...(value === unrounded ? [] : [[ending, String(value)]]),
  ];
  const empty = steps.flatMap(({ outcome, pool }) => (outcome === 'skipped' ? pool : []));
  return [
    `${label === undefined ? name : `${name} (${label})`}: ${value}`,
    ...table(rows.map((row) => ['', ...row])),
    ...(values.length > 0 ? [`  Reads: ${values.join(', ')}`] : []),
    ...(empty.length > 0 ? [`  Empty pools: ${empty.join(', ')}`] : []),
  ];
}

function stepRow({ pool, combine, to, after, buffs }: StatStepResult): string[] {
  const amounts = buffs.map(
    ({ label, amount, rank, used }) =>
      `${label}${rank ? ` (rank ${rank})` : ''} ${figure(amount)}${used ? '' : ' (not used)'}`,
  );
  return [pool ? `${combine} of ${pool}` : 'always', figure(after), to, amounts.join(', ')];
}

/** A third is 0.333333333333, but 99.99999999999999 must not pass for 100. */
function figure(value: number): string {
  const short = Number(value.toPrecision(12));
  return String(Number.isInteger(short) ? value : short);
}
