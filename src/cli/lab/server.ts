// Any web page can send requests to this machine. So the file takes a secret, which is only in the
// printed address, and a request that names another host or origin is refused.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encodingOf, LIMITS, messageOf } from '../../rules/internal.js';
import { MAX_BYTES } from '../load.js';
import { ServedFile } from './served-file.js';

const PAGE_FOLDER = fileURLToPath(new URL('../../../lib/lab/', import.meta.url));

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.json': 'application/json',
};

const HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': "frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
};

type Answer = [status: number, body: string | Buffer, extension?: string];

/** Serves the Lab and the file on loopback, and gives the address with its secret. */
export async function serve(file: ServedFile, port: number): Promise<string> {
  const secret = randomBytes(16).toString('hex');
  // A request can only pick from these, so no path of its own reaches the disk.
  const pages = new Map(
    readdirSync(PAGE_FOLDER, { recursive: true, encoding: 'utf8' })
      .filter(extname)
      .map((name) => [`/${name.replaceAll('\\', '/')}`, readFileSync(join(PAGE_FOLDER, name))]),
  );

  async function answer(request: IncomingMessage): Promise<Answer> {
    const { method, headers, socket } = request;
    const { host = '', origin = `http://${host}` } = headers;
    const isOurs = ['127.0.0.1', 'localhost'].some(
      (name) => host === `${name}:${socket.localPort}`,
    );
    if (!isOurs || origin !== `http://${host}`)
      return [403, 'This server answers only its own page.'];
    const path = request.url === '/' ? '/index.html' : (request.url ?? '');
    const page = pages.get(path);
    if (page && method === 'GET') return [200, page, extname(path)];
    if (path !== '/file') return [404, 'There is no such page.'];

    const given = Buffer.from(String(headers['x-secret']));
    if (given.length !== secret.length || !timingSafeEqual(given, Buffer.from(secret))) {
      return [403, 'Open the address that xp-chain lab printed.'];
    }
    if (method === 'GET') return [200, JSON.stringify(await file.describe()), '.json'];
    if (method !== 'PUT') return [405, 'The file is read by GET and written by PUT.'];
    const bytes = await bodyOf(request);
    if (!bytes) return [413, 'This is too long for a rulebook.'];
    return file.write(bytes, headers['if-match'])
      ? [200, '']
      : [412, 'The file has changed on disk.'];
  }

  const server = createServer((request, response) => {
    void answer(request)
      .catch((error): Answer => [500, messageOf(error)])
      .then(([status, body, extension = '']) => {
        const type = TYPES[extension] ?? 'text/plain; charset=utf-8';
        response.writeHead(status, { ...HEADERS, 'content-type': type }).end(body);
      });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/#${secret}`;
}

/** Nothing if it is over a rulebook's limit. The rest is then read and dropped, so that the answer arrives. */
async function bodyOf(request: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((size += chunk.length) <= MAX_BYTES) chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  const length = Buffer.byteLength(new TextDecoder(encodingOf(bytes)).decode(bytes));
  return size > MAX_BYTES || length > LIMITS.bytes ? undefined : bytes;
}
