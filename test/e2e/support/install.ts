import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Every place on the PATH where one of these commands could be. */
export const placesOf = (...commands: string[]) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => commands.map((name) => join(folder, name)));

/** The command that installs these Debian packages, if this user can run it here. */
export function aptInstall(packages: string): string | undefined {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined;
  return `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${packages}`;
}

/** The first of `places` that exists, after running `install` if none does. */
export function findOrInstall(places: string[], install: string | undefined): string | undefined {
  const find = () => places.find((path) => existsSync(path));
  if (install && !find()) {
    console.log(`A browser is missing. Running: ${install}`);
    try {
      execSync(install, { stdio: 'inherit' });
    } catch (error) {
      console.error(String(error));
    }
  }
  return find();
}

/** The executable that an environment variable names, if it is set. */
export function namedBy(variable: string): string | undefined {
  const path = process.env[variable];
  if (path && !existsSync(path)) throw new Error(`${variable} names no file: ${path}`);
  return path || undefined;
}
