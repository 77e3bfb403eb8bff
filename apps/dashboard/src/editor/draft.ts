import type { Content, JobOptions, JobRequest } from '#protocol';
import { decodeText } from '#support';
import { toBase64 } from '../common/bytes.js';
import { entryOf, extensionOf, languageOf, type Draft, type Settings } from './program.js';

const KEY = `tramway draft ${location.pathname}`;
const VERSION = 1;
const NETWORK_EXTENSIONS = ['map', 'net'];

/** Outlasts the editor's page even where the draft is too large to store. */
let latest: Draft | undefined;

export function savedDraft(): Draft | undefined {
  try {
    const saved = JSON.parse(localStorage.getItem(KEY) ?? '{}') as {
      version?: number;
      draft?: Draft;
    };
    return latest ?? (saved.version === VERSION ? saved.draft : undefined);
  } catch {
    return latest;
  }
}

export function saveDraft(draft: Draft): void {
  latest = draft;
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, draft }));
  } catch {
    localStorage.removeItem(KEY);
  }
}

/** Sources can be edited. Anything else reaches the program byte for byte. */
async function contentOf(file: File): Promise<Content> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return languageOf(file.name) ? decodeText(bytes) : { base64: toBase64(bytes) };
}

export async function draftOf(files: readonly File[]): Promise<Draft> {
  const names = files.map(({ name }) => name);
  const entry = entryOf(names);
  const contents = await Promise.all(files.map(async (file) => [file.name, await contentOf(file)]));
  const network = names.find((name) => NETWORK_EXTENSIONS.includes(extensionOf(name)));
  return {
    name: entry.at(0) ?? names[0],
    files: Object.fromEntries(contents) as Draft['files'],
    entry,
    settings: { network },
  };
}

/** Splits at spaces, except within double quotes. */
function words(text = ''): string[] {
  return (text.match(/(?:"[^"]*"|\S)+/g) ?? []).map((word) => word.replaceAll('"', ''));
}

function optionsOf(settings: Settings): JobOptions {
  const text = (value: string | undefined): string | undefined => value?.trim() || undefined;
  const number = (value: string | undefined): number | undefined =>
    text(value) === undefined ? undefined : Number(value);
  const defines = words(settings.defines).map((word) => {
    const [name, ...value] = word.split('=');
    return [name, value.length > 0 ? value.join('=') : '1'];
  });
  return {
    network: text(settings.network),
    workers: number(settings.workers),
    timing: text(settings.timing) as JobOptions['timing'],
    timeSliceMicroseconds: number(settings.timeSlice),
    linkSpeed: number(settings.linkSpeed) as JobOptions['linkSpeed'],
    maxTime: text(settings.maxTime),
    memory: text(settings.memory),
    profile: text(settings.profile) as JobOptions['profile'],
    defines: Object.fromEntries(defines) as Record<string, string>,
    trace: settings.trace,
    realtime: settings.realtime,
  };
}

export function requestOf({ name, files, entry, settings, input }: Draft): JobRequest {
  const stdin = input === undefined ? undefined : files[input];
  return {
    name,
    files,
    entry,
    options: optionsOf(settings),
    args: words(settings.args),
    ...(stdin === undefined ? { keyboard: 'terminal' } : { stdin }),
  };
}
