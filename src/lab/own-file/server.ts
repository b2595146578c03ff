// The page's side of the server in cli/lab/.
import { encodingOf } from '../../rules/internal.js';
import type { FileOrigin } from '../draft/document.js';
import { bytesOf, editableText } from '../draft/files.js';

export interface OnDisk {
  readonly path: string;
  readonly file: FileOrigin;
  /** Null while there is no such file. */
  readonly text: string | null;
  /** What a save must name, to show that it has seen this text. */
  readonly version: string;
  /** The text as last committed, or else as it was when the command started. */
  readonly baseline: string | null;
  readonly isCommitted: boolean;
}

type Sent = Record<'path' | 'name' | 'version', string> &
  Record<'bytes' | 'baseline', string | null> & { isCommitted: boolean };

const STOPPED =
  'The server has stopped, or was started again. Your edits are kept: run xp-chain lab, and open the address that it prints.';

async function request(init: RequestInit = {}, headers: object = {}): Promise<Response> {
  const secret = location.hash.slice(1);
  const response = await fetch('file', {
    ...init,
    headers: { ...headers, 'x-secret': secret },
  }).catch(() => undefined);
  if (!response || response.status === 403) throw new Error(STOPPED);
  if (!response.ok) throw new Error(await response.text());
  return response;
}

const bytesIn = (base64: string | null): Uint8Array =>
  Uint8Array.from(atob(base64 ?? ''), (it) => it.charCodeAt(0));

function textIn(base64: string | null): string | null | undefined {
  const bytes = bytesIn(base64);
  return base64 && editableText(bytes, encodingOf(bytes));
}

export async function readDisk(): Promise<OnDisk> {
  const { name, bytes, baseline, ...rest } = (await (await request()).json()) as Sent;
  const text = textIn(bytes);
  if (text === undefined)
    throw new Error(`${name} is too long, or is not text in UTF-8 or UTF-16. It is left as it is.`);
  return {
    ...rest,
    file: { name, encoding: encodingOf(bytesIn(bytes)) },
    text,
    baseline: textIn(baseline) ?? null,
  };
}

export async function writeDisk(text: string, { file, version }: OnDisk): Promise<void> {
  await request({ method: 'PUT', body: bytesOf(text, file.encoding) }, { 'if-match': version });
}
