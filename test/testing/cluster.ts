import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { WebSocket } from 'ws';
import { ControllerClient } from '#protocol';
import { packagePath } from '#support';
import { Workshop, until, type Started } from './processes.js';

export const TOKEN = 'token-of-the-test-cluster';

export function programPath(name) {
  return packagePath('test', 'testing', 'cluster-programs', name);
}

/** A request to run one of the programs in cluster-programs. */
export function jobOf(name, { files = {}, ...rest } = {}) {
  const source = readFileSync(programPath(name), 'utf8');
  return { files: { [name]: source, ...files }, entry: name, ...rest };
}

/** A real controller and real workers, each a process, on free loopback ports. */
export class Cluster extends Workshop {
  url = '';
  client: ControllerClient;
  controller: Started;
  /** By name. */
  readonly workers = new Map<string, Started>();
  readonly data = this.folder();

  /** `settings` are variables for the controller. */
  async open({ workers = 2, settings = {} } = {}) {
    await this.startController(settings);
    await Promise.all(Array.from({ length: workers }, () => this.addWorker()));
    return this;
  }

  /** A second start takes the port of the first. */
  async startController(settings = {}) {
    const port = this.url ? new URL(this.url).port : '0';
    this.controller = this.tramway(['controller', '--port', port, '--data', this.data], {
      env: { TRAMWAY_TOKEN: TOKEN, ...settings },
    });
    [, this.url] = await this.controller.printed(/Controller: (\S+)\n/);
    this.client = new ControllerClient({ url: this.url, token: TOKEN });
  }

  async addWorker(flags = [], env = {}) {
    const name = `worker-${this.workers.size}`;
    const worker = this.command(['node-sim', '--name', name, ...flags], { env });
    this.workers.set(name, worker);
    await until(async () => (await this.client.workers()).some((info) => info.name === name));
    return worker;
  }

  /** The process of the worker with this id. */
  async processOf(id) {
    const { name } = (await this.client.workers()).find((info) => info.id === id)!;
    return this.workers.get(name)!;
  }

  /** Runs a command that is aimed at this cluster. */
  command([name, ...args], { env = {}, ...options } = {}) {
    return this.tramway([name, '--controller', this.url, ...args], {
      ...options,
      env: { TRAMWAY_TOKEN: TOKEN, ...env },
    });
  }

  fetch(path, { headers = {}, ...init } = {}) {
    const authorization = `Bearer ${TOKEN}`;
    return fetch(this.url + path, { ...init, headers: { authorization, ...headers } });
  }

  post(path, body, headers = {}) {
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    const typed = { 'content-type': 'application/json', ...headers };
    return this.fetch(path, { method: 'POST', body: text, headers: typed });
  }

  async output(id) {
    return Buffer.from(await this.client.output(id)).toString();
  }

  /** Submits a job, and gives it with its output when it has ended. */
  async run(request) {
    const job = await this.client.wait((await this.client.submit(request)).id);
    return { ...job, output: await this.output(job.id) };
  }

  /** Submits a job and follows it. */
  async follow(request, options = {}) {
    const { id } = await this.client.submit(request);
    const seen = { id, output: '', events: [] };
    const stream = this.client.follow(id, {
      onOutput: (_name, data) => (seen.output += Buffer.from(data).toString()),
      onEvent: (event) => seen.events.push(event),
      ...options,
    });
    const type = (text) => stream.send({ type: 'input', text });
    return Object.assign(seen, { stream, type });
  }

  /** Waits until `check` holds for the job, and gives it. */
  when(id, check) {
    return until(async () => {
      const job = await this.client.job(id);
      return check(job) && job;
    });
  }

  async socket(url) {
    const socket = new WebSocket(url, { headers: { authorization: `Bearer ${TOKEN}` } });
    await once(socket, 'open');
    return socket;
  }
}
