import type { JobName, Reply, Request } from './jobs.js';

/** How long a job that nobody wants any more may hold up the next. A new worker costs about as much. */
const PATIENCE_MS = 100;

interface Task {
  request: Request;
  onReply: (reply: Reply) => void;
}

/** Runs one job at a time in a Web Worker. A new job supersedes the one before. */
export class Runner {
  private worker: Worker | undefined;
  private running: Task | undefined;
  private waiting: Task | undefined;
  private patience: ReturnType<typeof setTimeout> | undefined;

  run<N extends JobName>(request: Request<N>, onReply: (reply: Reply<N>) => void): void {
    const task = { request, onReply } as Task;
    if (!this.running) return this.start(task);
    this.waiting = task;
    this.patience ??= setTimeout(() => {
      const next = this.waiting;
      this.stop();
      if (next) this.start(next);
    }, PATIENCE_MS);
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.clear();
  }

  private clear(): void {
    clearTimeout(this.patience);
    this.running = this.waiting = this.patience = undefined;
  }

  private start(task: Task): void {
    this.running = task;
    this.worker ??= this.spawn();
    this.worker.postMessage(task.request);
  }

  private spawn(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker === this.worker) this.receive(data);
    };
    worker.onerror = () => {
      if (worker !== this.worker) return;
      const task = this.waiting ?? this.running;
      this.stop();
      task?.onReply({ error: 'The background worker failed. Reload the page to try again.' });
    };
    return worker;
  }

  private receive(reply: Reply): void {
    const { running, waiting } = this;
    if (!waiting) running?.onReply(reply);
    if (reply.progress !== undefined) return;
    this.clear();
    if (waiting) this.start(waiting);
  }
}
