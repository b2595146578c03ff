import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { EXIT, onlyFile, UsageError, type Command, type Report } from '../command.js';
import { readNumber } from '../flags.js';
import { failure } from '../load.js';
import { ServedFile } from './served-file.js';
import { serve } from './server.js';

export const labCommand: Command = {
  summary: ['lab FILE', 'Edit the rulebook in the Chain Lab, in your browser'],
  help: `Usage: xp-chain lab FILE [--no-open] [--port N] [--json]

Serves the Chain Lab on this machine only, until you press Ctrl+C. Save writes FILE, and Changes
compares it with the last commit. A FILE that is not there yet starts blank.

  --no-open  Only print the address
  --port N   Listen on this port; 0 takes any that is free`,
  flags: { 'no-open': { type: 'boolean' }, port: { type: 'string' } },
  async run(files, flags): Promise<Report> {
    if (files.length === 0 || files[0] === '-')
      throw new UsageError('Name the rulebook file to edit.');
    const [name, port] = [onlyFile(files), readNumber(flags, 'port', 0)];
    if (Number(port) > 65_535) throw new UsageError(`--port must be at most 65535, not ${port}.`);
    try {
      const file = new ServedFile(name);
      if (!existsSync(dirname(file.path))) throw new Error('There is no such folder.');
      const url = await serveOn(file, port);
      if (!flags['no-open']) openBrowser(url);
      const lines = [
        `The Lab for ${name}${existsSync(name) ? '' : ', which is new,'} is at`,
        '',
        `  ${url}`,
        '',
        `${flags['no-open'] ? 'Open that address' : 'If no browser opens, go to that address'}. Press Ctrl+C to stop.`,
      ];
      return { lines, json: { file: name, errors: [], url }, exitCode: EXIT.sound };
    } catch (error) {
      return failure(name, error);
    }
  },
};

/** A browser keeps unsaved edits by port, so a file gets the same one each time, if that is free. */
async function serveOn(file: ServedFile, port: number | undefined): Promise<string> {
  const usual = 17_000 + (createHash('sha256').update(file.path).digest().readUInt16BE() % 1000);
  try {
    return await serve(file, port ?? usual);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).syscall !== 'listen') throw cause;
    if (port === undefined) return serve(file, 0);
    throw new Error(
      `Port ${port} is in use, or not allowed. Choose another, or leave out --port.`,
      { cause },
    );
  }
}

function openBrowser(url: string): void {
  const openers: Partial<Record<string, string[]>> = {
    darwin: ['open'],
    win32: ['cmd', '/c', 'start', ''],
  };
  const [command = 'xdg-open', ...args] = openers[process.platform] ?? [];
  // Where there is none, the printed address serves.
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
