import { execFileSync } from 'node:child_process';
import { chownSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '#support';
import { TRAMWAY, Workshop, until } from '../../testing/processes.js';
import { layOutImage } from './image.js';

/** Reserved for benchmarks, and here only ever seen inside this test's own namespaces. */
const SUBNET = '198.18.0';
const BYTE_UNITS = { Mi: 2 ** 20, Gi: 2 ** 30 };

const ip = (line) => execFileSync('ip', line.split(' '), { stdio: 'pipe' });

/**
 * Does what a kubelet would with a pod template: each pod has a network namespace on one bridge, a
 * read-only root made of the image's files, and the user, variables and probes that its spec gives.
 */
export class Pods extends Workshop {
  private readonly bridge = `tramway-${process.pid}`;
  private readonly namespaces = [];
  private readonly hosts = join(this.folder(), 'hosts');
  private image;

  constructor(private readonly secrets) {
    super();
  }

  open() {
    this.image = layOutImage(this);
    this.addNamespace(this.bridge);
    ip(`-n ${this.bridge} link add br0 type bridge`);
    ip(`-n ${this.bridge} address add ${SUBNET}.1/24 dev br0`);
    ip(`-n ${this.bridge} link set br0 up`);
    writeFileSync(this.hosts, '127.0.0.1 localhost\n');
  }

  override async close() {
    await super.close();
    for (const name of this.namespaces.splice(0)) ip(`netns delete ${name}`);
  }

  /** Runs a command on the pods' network, as a user with a port forward would. */
  outside(command, args, options = {}) {
    return this.start('ip', ['netns', 'exec', this.bridge, command, ...args], options);
  }

  override tramway(args, options = {}) {
    return this.outside(process.execPath, [TRAMWAY, ...args], options);
  }

  /** Gives pods that start from now on the name of a service, as the cluster's DNS would. */
  serve(service, pod) {
    writeFileSync(this.hosts, `${pod.address} ${service.metadata.name}\n`, { flag: 'a' });
    return `http://${pod.address}:${service.spec.ports[0].port}`;
  }

  /** Starts a pod of a Deployment or StatefulSet, and gives it once it is ready. */
  async create({ metadata, spec: { template } }) {
    const number = this.namespaces.length + 1;
    const [container] = template.spec.containers;
    const pod = {
      name: `${metadata.name}-${number}`,
      namespace: `${this.bridge}-${number}`,
      address: `${SUBNET}.${number}`,
      cable: `pod${number}`,
      container,
    };
    this.plugIn(pod);
    const { runAsUser, runAsGroup } = template.spec.securityContext;
    const [mount] = container.volumeMounts ?? [];
    const volume = mount ? this.folder() : '';
    if (mount) chownSync(volume, runAsUser, runAsGroup);

    const given = container.env.map((variable) => [variable.name, this.valueOf(variable, pod)]);
    const env = { PATH: '/node/bin', ...this.image.env, ...Object.fromEntries(given) };
    const process = this.start('ip', [
      ...['netns', 'exec', pod.namespace, 'unshare', '--mount', '--propagation', 'private'],
      ...['sh', packagePath('test', 'system', 'testing', 'start-container.sh')],
      ...[
        this.image.root,
        this.hosts,
        volume,
        mount?.mountPath ?? '',
        `${runAsUser}:${runAsGroup}`,
      ],
      ...['/usr/bin/env', '-i', '-C', this.image.workdir],
      ...Object.entries(env).map(([name, value]) => `${name}=${value}`),
      ...(container.command ?? this.image.entrypoint),
      ...container.args,
    ]);
    await until(() => {
      if (process.child.exitCode !== null) throw new Error(`${pod.name} ended: ${process.stderr}`);
      return this.passes(pod, 'readinessProbe');
    });
    return { ...pod, process };
  }

  async passes({ address, container }, probe) {
    const { path, port } = container[probe].httpGet;
    const { containerPort } = container.ports.find(({ name }) => name === port);
    const url = `http://${address}:${containerPort}${path}`;
    return (await this.outside('curl', ['-sf', '-m', '5', '--noproxy', '*', url]).ended) === 0;
  }

  /** Takes a pod's cable out of the bridge, or puts it back. Its packets are silently lost. */
  connect({ cable }, connected) {
    ip(`-n ${this.bridge} link set ${cable} ${connected ? 'master br0' : 'nomaster'}`);
  }

  private addNamespace(name) {
    ip(`netns add ${name}`);
    this.namespaces.push(name);
    ip(`-n ${name} link set lo up`);
  }

  private plugIn({ namespace, address, cable }) {
    this.addNamespace(namespace);
    ip(`-n ${this.bridge} link add ${cable} type veth peer name eth0 netns ${namespace}`);
    ip(`-n ${this.bridge} link set ${cable} master br0 up`);
    ip(`-n ${namespace} address add ${address}/24 dev eth0`);
    ip(`-n ${namespace} link set eth0 up`);
  }

  private valueOf({ value, valueFrom }, pod) {
    if (!valueFrom) return value;
    const { secretKeyRef, fieldRef, resourceFieldRef } = valueFrom;
    if (secretKeyRef) return this.secrets[secretKeyRef.name][secretKeyRef.key];
    if (fieldRef)
      return { 'metadata.name': pod.name, 'status.podIP': pod.address }[fieldRef.fieldPath];
    const [bound, resource] = resourceFieldRef.resource.split('.');
    const [, count, unit] = /^(\d+)(\w+)$/.exec(pod.container.resources[bound][resource]);
    return String(count * BYTE_UNITS[unit]);
  }
}
