import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Logger, Plugin, ViteDevServer } from 'vite';
import { problemLine } from '../cli/text.js';
import { writeTypes } from '../cli/types.js';
import { RulebookError, type LinkType, type RulebookProblem } from '../rules/index.js';
import { messageOf, problemOf, readRulebook, runExamples, warningsOf } from '../rules/internal.js';
import type { CompiledRulebook, Diagnostic, FullRulebook } from '../rules/internal.js';

interface RulebookOptions {
  /** Your game's own types of link. */
  readonly linkTypes?: readonly LinkType[];
}

interface Fault {
  message: string;
  stack: string;
  id: string;
  loc: { file: string; line: number; column: number };
}

/**
 * A Vite plugin for the rulebook in `file`, a path from Vite's root. Errors and failing examples fail
 * the build, and show the dev server's overlay. Warnings are printed, and the types are kept fresh.
 */
export function xpChain(file: string, options: RulebookOptions = {}): Plugin {
  let [path, isBuild] = [file, false];
  let logger: Logger;
  let fault: Fault | undefined;

  function check(): void {
    const problems = problemsIn(path, options, (words) => logger.warn(words));
    const [{ line = 1, column = 1 } = {}] = problems;
    const message = problems.map((it) => problemLine(file, 'error', it)).join('\n');
    fault = message
      ? { message, stack: '', id: path, loc: { file: path, line, column } }
      : undefined;
    if (fault && !isBuild) logger.error(message);
  }

  function recheck(ws: ViteDevServer['ws']): void {
    check();
    // An update takes the overlay away. It also comes before one: Vite reloads a page whose first update finds it.
    ws.send({ type: 'update', updates: [] });
    if (fault) ws.send({ type: 'error', err: fault });
  }

  return {
    name: 'xp-chain',
    configResolved(config): void {
      [path, isBuild, logger] = [
        resolve(config.root, file),
        config.command === 'build',
        config.logger,
      ];
    },
    buildStart(): void {
      this.addWatchFile(path);
      check();
      if (fault && isBuild) this.error(fault);
    },
    configureServer({ ws, watcher }): void {
      ws.on('connection', () => fault && ws.send({ type: 'error', err: fault }));
      watcher.on('all', (event, changed) => {
        if (event !== 'change' && resolve(changed) === path) recheck(ws);
      });
    },
    async handleHotUpdate({ file: changed, read, server }): Promise<[] | undefined> {
      if (resolve(changed) !== path) return undefined;
      // It waits for an editor that has only emptied the file so far.
      await read();
      recheck(server.ws);
      // With a fault, the game goes on with the last good rules.
      return fault && [];
    },
  };
}

function problemsIn(
  path: string,
  options: RulebookOptions,
  warn: (words: string) => void,
): readonly RulebookProblem[] {
  try {
    const compiled = readRulebook(readFileSync(path), options);
    for (const warning of warningsOf(compiled, options))
      warn(problemLine(path, 'warning', problemOf(warning)));
    try {
      writeTypes({ file: path, rulebook: compiled.rulebook as FullRulebook }, false);
    } catch (error) {
      warn(messageOf(error));
    }
    return compiled.locate(failingExamples(compiled, options)).map(problemOf);
  } catch (error) {
    return error instanceof RulebookError
      ? error.problems
      : [{ path: '', message: messageOf(error) }];
  }
}

function failingExamples(compiled: CompiledRulebook, options: RulebookOptions): Diagnostic[] {
  const { examples = [], buffExamples = [] } = compiled.rulebook;
  const paths = [
    ...examples.map((_, at) => ['examples', at]),
    ...buffExamples.flatMap(({ stats }, at) => Object.keys(stats).map(() => ['buffExamples', at])),
  ];
  return runExamples(compiled, options, messageOf).flatMap(
    ({ name, stat = 'XP', expected, actual, passed, error }, at) => {
      const message = `The example "${name}" fails: expected ${stat} ${expected}, but got ${error ? `an error. ${error}` : `${actual}.`}`;
      return passed ? [] : { code: 'invalid' as const, message, path: paths[at] };
    },
  );
}
