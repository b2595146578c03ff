import type { Dice } from '../../src/rules/index.js';

type Json = Record<string, unknown>;

/** A link is known by its id and an example by its name, so that a move changes no address. */
export const stepTo = (item: unknown, index: number | string) =>
  typeof index === 'string'
    ? index
    : (((item as Json).id ?? (item as Json).name ?? String(index)) as string);

/**
 * Writes `value` in a random layout with random comments. `owners` has, for each comment, the address
 * of the part that it is about or in.
 */
export function commented(value: object, dice: Dice) {
  const pick = <T>(...options: T[]) => options[dice.roll(options.length) - 1]!;
  const ending = pick('\n', '\r\n');
  const step = pick('  ', '    ', '\t');
  const owners = new Map<string, string[]>();
  const note = (owner: string[]) => {
    const tag = `<${owners.size}>`;
    owners.set(tag, owner);
    return tag + pick('', ' a, "b": [é}', ' // again');
  };
  const maybe = (write: () => string) => (dice.roll(5) === 1 ? write() : '');

  function print(part: unknown, at: string[], indent: string): string {
    if (typeof part !== 'object' || part === null) return JSON.stringify(part);
    const isList = Array.isArray(part);
    const entries = isList ? [...part.entries()] : Object.entries(part);
    const style =
      at.length === 0 ? 'block' : pick('block', 'block', 'line', 'mixed', 'comma first');
    const line = ending + indent + step;
    const rows = entries.map(([key, item], index) => {
      const own = [...at, stepTo(item, key)];
      const breaks = style === 'mixed' ? pick(true, false) : style !== 'line';
      const name = isList ? '' : `"${key}":${maybe(() => ` /* ${note(own)} */`)} `;
      const body = name + print(item, own, indent + step);
      const comma = index < entries.length - 1 ? ',' : pick('', '', ',');
      if (style === 'comma first')
        return `${line}${index ? ', ' : ''}${body}${maybe(() => ` // ${note(own)}`)}`;
      const above = breaks
        ? maybe(() => `${line}// ${note(at)}${ending}`) +
          maybe(
            () =>
              line +
              pick(
                () => `// ${note(own)}`,
                () => `/* ${note(own)}${line} */`,
              )(),
          ) +
          line
        : ` ${maybe(() => `/* ${note(own)} */ `)}`;
      const behind = style === 'block' ? maybe(() => ` // ${note(own)}`) : '';
      return above + body + maybe(() => ` /* ${note(own)} */`) + comma + behind;
    });
    const end = style === 'line' ? ' ' : maybe(() => `${line}// ${note(at)}`) + ending + indent;
    return (isList ? '[' : '{') + rows.join('') + end + (isList ? ']' : '}');
  }

  const json =
    maybe(() => `// ${note([])}${ending}`) + print(value, [], '') + maybe(() => ` // ${note([])}`);
  const fenced = () => ['Rules: ' + note([]), '```json', json, '```', note([])].join(ending);
  return { text: maybe(() => '\uFEFF') + (maybe(fenced) || json), owners, ending };
}
