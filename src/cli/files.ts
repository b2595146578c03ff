import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { globSync } from 'tinyglobby';

/**
 * The files that an argument names. cmd.exe neither expands `*` nor takes off single quotes, so
 * this does both. A name that matches nothing stays, to be reported as missing.
 */
export function filesNamedBy(argument: string): string[] {
  if (existsSync(argument)) return [argument];
  const name = argument.replace(/^'(.+)'$/, '$1');
  if (!/[*?]/.test(name)) return [name];
  // Brackets are far more often part of a folder's name, as in "Program Files (x86)".
  const pattern = name.replaceAll('\\', '/').replace(/[()[\]]/g, '\\$&');
  const found = globSync(pattern, { absolute: isAbsolute(name), expandDirectories: false });
  return found.length > 0 ? found.sort() : [name];
}
