// npm run bench -- networks ping-pong | life | raytrace T4-CHECKOUT [SCENE]
import { ExitCode, TramwayError } from '#support';
import { life } from './networks/life.js';
import { pingPong } from './networks/ping-pong.js';
import { raytrace } from './networks/raytrace.js';

const USAGE = 'usage: npm run bench -- networks ping-pong | life | raytrace T4-CHECKOUT [SCENE]';
const DEFAULT_SCENE = '2';

export async function run([name, checkout, scene = DEFAULT_SCENE]: string[]): Promise<void> {
  if (name === 'ping-pong') return pingPong();
  if (name === 'life') return life();
  if (name === 'raytrace' && checkout) return raytrace(checkout, scene);
  throw new TramwayError(USAGE, ExitCode.usage);
}
