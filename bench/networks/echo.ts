// The far end of the bare round trip: a process that echoes every frame.
import { WebSocketServer } from 'ws';

const server = new WebSocketServer({ host: '127.0.0.1', port: 0, perMessageDeflate: false });
server.on('listening', () => process.send?.(server.address() ?? {}));
server.on('connection', (socket) => socket.on('message', (data) => socket.send(data)));
process.on('disconnect', () => process.exit());
