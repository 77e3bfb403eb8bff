import { ControllerClient, DEFAULT_PORT } from '#protocol';

/** A client for the controller that the user has named, with the token from the environment. */
export function connect(url: string | undefined): ControllerClient {
  const { TRAMWAY_CONTROLLER, TRAMWAY_TOKEN = '' } = process.env;
  return new ControllerClient({
    url: url ?? (TRAMWAY_CONTROLLER || `http://127.0.0.1:${DEFAULT_PORT}`),
    token: TRAMWAY_TOKEN.trim(),
  });
}

export const REWOUND_NOTE =
  'tramway: the job started again and printed something else; its new output follows\n';

/** Other users' text must not be able to steer this terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '?');
}
