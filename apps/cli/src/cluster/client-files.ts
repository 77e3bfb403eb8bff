// The user's side of a distant job's files. Every name comes from the cluster, so every access goes
// through the same confined file system that a local program would have.
import { FileError, type FileSystem } from '#host';
import type { ControllerClient, Job } from '#protocol';
import { ExitCode, TramwayError } from '#support';

/** In base64, a larger file would come near the longest string that Node.js can hold. */
const LARGEST_FILE = 256 * 1024 * 1024;

export function readForJob(files: FileSystem, name: string): Uint8Array | undefined {
  try {
    const file = files.open(name, { write: false, create: false, truncate: false });
    try {
      if (file.size() <= LARGEST_FILE) return file.read(0, file.size());
      const limit = `the limit of ${LARGEST_FILE} bytes`;
      throw new TramwayError(
        `${JSON.stringify(name)} is over ${limit} for a file sent to a cluster`,
        ExitCode.limit,
      );
    } finally {
      file.close();
    }
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

function write(files: FileSystem, name: string, data: Uint8Array): void {
  const file = files.open(name, { write: true, create: true, truncate: true });
  try {
    file.write(0, data);
  } finally {
    file.close();
  }
}

/** Makes the job's changes to the user's files. One that fails does not stop the others. */
export async function bringFilesBack(
  client: ControllerClient,
  job: Job,
  files: FileSystem,
): Promise<void> {
  const faults: string[] = [];
  const attempt = (verb: string, name: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      faults.push(`cannot ${verb} ${JSON.stringify(name)}: ${error.message}`);
    }
  };
  const { removedFiles } = job;
  const writtenNames = new Set(job.files.map(({ name }) => name.toLowerCase()));
  for (const { name } of job.files) {
    const data = await client.file(job.id, name);
    attempt('write', name, () => write(files, name, data));
  }
  // A removal may be half of a rename, so it waits until the other half is safe.
  if (faults.length === 0) {
    for (const name of removedFiles.filter((removed) => !writtenNames.has(removed.toLowerCase()))) {
      attempt('remove', name, () => files.remove(name));
    }
  }
  if (faults.length > 0) {
    throw new TramwayError(`${faults.join('; ')}; the controller keeps the files of job ${job.id}`);
  }
}
