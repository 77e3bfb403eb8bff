import type { INestApplicationContext } from '@nestjs/common';
import { WsAdapter } from '@nestjs/platform-ws';
import type { ServerOptions, VerifyClientCallbackAsync } from 'ws';
import { STREAM_SUBPROTOCOL, WORKER_PATH } from '#protocol';
import { PROBLEM_TYPE } from '../http/refusal.js';
import type { Settings } from '../settings/settings.js';
import { checkToken } from './token.js';

/** The most that `ws` can count to. A worker's results are bounded by the limits of its job. */
const LARGEST_WORKER_MESSAGE = 2 ** 31 - 1;

/** Refuses the handshake of every gateway unless it carries the token. */
export class GuardedSocketAdapter extends WsAdapter {
  constructor(
    app: INestApplicationContext,
    private readonly settings: Settings,
  ) {
    // Each gateway decodes its own frames, and answers those that are malformed.
    super(app, { messageParser: () => undefined });
  }

  override create(port: number, options: ServerOptions = {}): unknown {
    const verifyClient: VerifyClientCallbackAsync = ({ req }, answer) => {
      const refusal = checkToken(req, this.settings.token);
      if (!refusal) return answer(true);
      return answer(false, refusal.status, JSON.stringify(refusal.problem), {
        'Content-Type': PROBLEM_TYPE,
      });
    };
    const guarded: ServerOptions = {
      ...options,
      verifyClient,
      handleProtocols: (offered) => offered.has(STREAM_SUBPROTOCOL) && STREAM_SUBPROTOCOL,
      maxPayload: options.path === WORKER_PATH ? LARGEST_WORKER_MESSAGE : this.settings.maxUpload,
    };
    return super.create(port, guarded);
  }
}
