import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, it } from 'vitest';
import { getLanguageService, TextDocument } from 'vscode-json-languageservice';

const service = getLanguageService({
  schemaRequestService: (uri) => Promise.resolve(readFileSync(new URL(uri), 'utf8')),
  workspaceContext: { resolveRelativePath: (path, base) => new URL(path, base).href },
});

/** What VS Code underlines in a `.json` file beside the installed package. */
async function complaints(text: string) {
  const uri = pathToFileURL(join(inject('consumer'), 'rules.json')).href;
  const file = TextDocument.create(uri, 'json', 1, text);
  const strictJson = { comments: 'error', trailingCommas: 'error' } as const;
  const found = await service.doValidation(file, service.parseJSONDocument(file), strictJson);
  return found.map(({ message }) => message);
}

const [, MANUAL = ''] = /^```jsonc\n([^]*?)^```/m.exec(readFileSync('docs/rulebook.md', 'utf8'))!;

it('finds no fault in the manual’s rulebook, with its comments and trailing commas', async () => {
  expect(MANUAL).toMatch(/\/\/ [^]*,\s*[\]}]/);
  expect(await complaints(MANUAL)).toEqual([]);
});

it('still finds a real one', async () => {
  expect(await complaints(MANUAL.replace('"version": 1', '"version": "one"'))).toHaveLength(1);
});
