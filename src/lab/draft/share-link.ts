import * as v from 'valibot';
import { checkRulebook, type Rulebook } from '../../rules/index.js';
import { messageOf } from '../../rules/internal.js';
import { asWritten } from './document.js';
import { FightSchema, type Fight } from './fight.js';

interface Shared {
  rulebook: Rulebook;
  fight: Fight;
  baseline?: Rulebook | undefined;
}

const VERSION = 1;
const MAX_LINK_CHARACTERS = 100_000;
const MAX_INFLATED_BYTES = 1_000_000;

const DAMAGED = 'This link is damaged or was cut short. Ask for it to be sent again.';
const OVERSIZED = 'This link is too large to open. Ask for the rulebook as a file.';

const Payload = v.object({
  rulebook: v.unknown(),
  fight: FightSchema,
  baseline: v.optional(v.unknown()),
});

/** The bytes that come out, or undefined as soon as there are more than `limit`. */
async function pipe(
  bytes: Uint8Array<ArrayBuffer>,
  through: CompressionStream | DecompressionStream,
  limit: number,
): Promise<Blob | undefined> {
  const reader = new Blob([bytes]).stream().pipeThrough(through).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > limit) return reader.cancel().then(() => undefined);
    chunks.push(read.value);
  }
  return new Blob(chunks);
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

export function isShareHash(hash: string): boolean {
  return /^#lab\/./.test(hash);
}

/** `#lab/1/…`: the rules, the fight and any baseline as JSON, deflated, in URL-safe base64. */
export async function toShareHash({ rulebook, fight, baseline }: Shared): Promise<string> {
  const payload = {
    rulebook: asWritten(rulebook),
    fight,
    baseline: baseline && asWritten(baseline),
  };
  const json = new TextEncoder().encode(JSON.stringify(payload));
  // Unlike 'deflate-raw', 'deflate' ends in a checksum, so damage cannot pass for other rules.
  const packed = await pipe(json, new CompressionStream('deflate'), MAX_LINK_CHARACTERS);
  const hash =
    packed && `#lab/${VERSION}/${toBase64Url(new Uint8Array(await packed.arrayBuffer()))}`;
  if (!hash || hash.length > MAX_LINK_CHARACTERS || json.length > MAX_INFLATED_BYTES) {
    throw new Error('This rulebook is too large for a link. Download it and send the file.');
  }
  return hash;
}

async function unpack(data: string): Promise<v.InferOutput<typeof Payload> | undefined> {
  const json = await pipe(
    fromBase64Url(data),
    new DecompressionStream('deflate'),
    MAX_INFLATED_BYTES,
  );
  return json && v.parse(Payload, JSON.parse(await json.text()));
}

/** Rejects with a message for the user when the link cannot be opened. */
export async function fromShareHash(hash: string): Promise<Shared> {
  if (hash.length > MAX_LINK_CHARACTERS) throw new Error(OVERSIZED);
  // A chat may take the full stop or the bracket behind a link for a part of it.
  const [, version, data = ''] = /^#lab\/(\d+)\/([\w-]*)/.exec(hash) ?? [];
  if (Number(version) > VERSION) throw new Error('This link was made by a newer release.');
  if (Number(version) !== VERSION) throw new Error(DAMAGED);

  const payload = await unpack(data).catch((cause: unknown) => {
    throw new Error(DAMAGED, { cause });
  });
  if (!payload) throw new Error(OVERSIZED);
  try {
    const { rulebook, fight, baseline } = payload;
    return {
      rulebook: checkRulebook(rulebook),
      fight,
      ...(baseline !== undefined && { baseline: checkRulebook(baseline) }),
    };
  } catch (cause) {
    throw new Error(`The rules in this link cannot be used. ${messageOf(cause)}`, { cause });
  }
}
