import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Job } from '#protocol';
import { formatQuantity } from '#support';
import { jobPath, useApi } from '../api/api.js';
import { Panel } from '../common/parts.js';
import { decodeNetpbm } from './netpbm.js';

interface Props {
  readonly job: Job;
  readonly download: (path: string, name: string) => void;
}

const PICTURE_NAME = /\.(p[bgpn]m|png|bmp|gif|jpe?g)$/i;
const MOST_PICTURES = 12;
const MOST_LISTED = 100;

/** Pictures go through a canvas, so that a job's file is never opened as a document. */
async function bitmapOf(file: Blob): Promise<ImageBitmap> {
  const picture = decodeNetpbm(new Uint8Array(await file.arrayBuffer()));
  return createImageBitmap(picture ? new ImageData(picture.pixels, picture.width) : file);
}

function Picture({ path, name }: { readonly path: string; readonly name: string }): VNode {
  const api = useApi();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    const show = (bitmap: ImageBitmap): void => {
      if (!canvas.current) return;
      canvas.current.width = bitmap.width;
      canvas.current.height = bitmap.height;
      canvas.current.getContext('2d')?.drawImage(bitmap, 0, 0);
    };
    api
      .blob(path)
      .then(bitmapOf)
      .then(show, (error: Error) => setProblem(error.message));
  }, [path]);
  if (problem) return <p class="muted">{`${name} cannot be shown: ${problem}`}</p>;
  return <canvas ref={canvas} role="img" aria-label={name} title={name} />;
}

export function Files({ job, download }: Props): VNode {
  const pathOf = (name: string): string => jobPath(job.id, 'files', ...name.split('/'));
  const pictures = job.files.filter(({ name }) => PICTURE_NAME.test(name)).slice(0, MOST_PICTURES);
  const unlisted = job.files.length - MOST_LISTED;
  return (
    <Panel title="Files written" class="files">
      {pictures.length > 0 && (
        <div class="pictures">
          {pictures.map(({ name }) => (
            <Picture key={name} name={name} path={pathOf(name)} />
          ))}
        </div>
      )}
      <footer class="legend">
        {job.files.slice(0, MOST_LISTED).map(({ name, bytes }) => (
          <button key={name} onClick={() => download(pathOf(name), name)}>
            {name} <span class="muted">{formatQuantity(bytes, 'B')}</span>
          </button>
        ))}
        {unlisted > 0 && `and ${unlisted} more`}
      </footer>
    </Panel>
  );
}
