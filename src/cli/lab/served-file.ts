import { execFile } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { MAX_BYTES } from '../load.js';

/** The one file that the server reads and writes. */
export class ServedFile {
  readonly path: string;
  readonly #asOpened: Buffer | null;

  constructor(path: string) {
    this.path = resolve(path);
    this.#asOpened = this.#read();
  }

  /** For the page, with bytes in base64. */
  async describe(): Promise<object> {
    const bytes = this.#read();
    const committed = await this.#committed();
    return {
      ...{ path: this.path, name: basename(this.path), version: versionOf(bytes) },
      bytes: bytes?.toString('base64') ?? null,
      baseline: (committed ?? this.#asOpened)?.toString('base64') ?? null,
      isCommitted: committed !== undefined,
    };
  }

  /** Writes all of the bytes or none. False if the file is no longer the `version` that the writer saw. */
  write(bytes: Uint8Array, version: unknown): boolean {
    if (version !== versionOf(this.#read())) return false;
    const target = targetOf(this.path);
    const old = fs.statSync(target, { throwIfNoEntry: false });
    // Renaming over it would succeed all the same.
    if (old && !isWritable(target, old)) throw new Error(`${basename(this.path)} is read-only.`);
    const temporary = join(dirname(target), `.xp-chain-${randomUUID()}`);
    try {
      fs.writeFileSync(temporary, bytes, { flush: true, mode: old?.mode });
      if (old) fs.chmodSync(temporary, old.mode);
      fs.renameSync(temporary, target);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
    return true;
  }

  #read(): Buffer | null {
    const stats = fs.statSync(this.path, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) throw new Error('This is a folder, not a file.');
    if (stats && stats.size > MAX_BYTES) throw new Error('This file is too large for a rulebook.');
    return stats ? fs.readFileSync(this.path) : null;
  }

  /** Nothing without git, outside a repository, or for a file that was never committed. */
  #committed(): Promise<Buffer | undefined> {
    const target = targetOf(this.path);
    const options = {
      cwd: dirname(target),
      encoding: 'buffer',
      maxBuffer: MAX_BYTES,
      windowsHide: true,
    } as const;
    return new Promise((done) => {
      execFile('git', ['show', `HEAD:./${basename(target)}`], options, (error, bytes) =>
        done(error ? undefined : bytes),
      );
    });
  }
}

function versionOf(bytes: Buffer | null): string {
  return bytes ? createHash('sha256').update(bytes).digest('hex') : 'missing';
}

/** Where symbolic links lead, even if no file is there yet. A loop of them has failed the read before this. */
function targetOf(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return targetOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** The system lets its administrator write anything, so the file's own mark is asked too. */
function isWritable(path: string, { mode }: fs.Stats): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return (mode & 0o222) !== 0;
  } catch {
    return false;
  }
}
