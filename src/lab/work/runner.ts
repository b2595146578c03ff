import { perform, type JobName, type Reply, type Request } from './jobs.js';

/** How long a job that nobody wants any more may hold up the next. A new worker costs about as much. */
const PATIENCE_MS = 100;

interface Task {
  request: Request;
  onReply: (reply: Reply) => void;
}

/** Workers that have no job. They are kept, since a new one has to load its scripts again. */
const idle: Worker[] = [];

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
    if (this.running) this.worker?.terminate();
    else if (this.worker) idle.push(this.worker);
    this.worker = undefined;
    this.clear();
  }

  private clear(): void {
    clearTimeout(this.patience);
    this.running = this.waiting = this.patience = undefined;
  }

  private start(task: Task): void {
    this.running = task;
    this.worker ??= this.engage();
    this.worker.postMessage(task.request);
  }

  private engage(): Worker {
    const worker =
      idle.pop() ?? new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker === this.worker) this.receive(data);
    };
    worker.onerror = () => {
      if (worker !== this.worker) return;
      const task = this.waiting ?? this.running;
      this.stop();
      // Offline, a new worker cannot load. The page has the same code, and waits for it instead.
      if (task) perform(task.request, task.onReply);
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
