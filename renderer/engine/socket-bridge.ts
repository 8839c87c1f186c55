import type {
  Bridge,
  Channel,
  EngineEvent,
  EngineMessage,
  Reply,
  Request,
  RequestMessage,
  Result,
} from '../../solver/service/contract.ts';
import { decodeMessage, encodeMessage } from '../../solver/service/wire.ts';

const RETRY_MILLISECONDS = 2000;

interface Caller {
  resolve: (result: Result<unknown>) => void;
  reject: (error: Error) => void;
}

const connectionLost = () => new Error('The connection to the engine is lost.');

/** The engine of `plenum serve`. `onChange` hears of each loss of the connection, and each return. */
export function socketBridge(onChange: (isConnected: boolean) => void): Bridge {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  const address = `ws://${location.host}/engine?token=${encodeURIComponent(token)}`;
  const callers = new Map<number, Caller>();
  const listeners: ((event: EngineEvent) => void)[] = [];
  let nextId = 1;
  let isLost = false;

  function receive({ data }: MessageEvent<ArrayBuffer>) {
    const message = decodeMessage(new Uint8Array(data)) as EngineMessage;
    if ('event' in message) {
      for (const listener of listeners) listener(message.event);
    } else {
      callers.get(message.id)?.resolve(message.result);
      callers.delete(message.id);
    }
  }

  function setLost(lost: boolean) {
    if (lost !== isLost) onChange(!(isLost = lost));
  }

  const connect = () =>
    new Promise<WebSocket | undefined>((resolve) => {
      const socket = new WebSocket(address);
      socket.binaryType = 'arraybuffer';
      socket.onmessage = receive;
      socket.onopen = () => {
        resolve(socket);
        setLost(false);
      };
      socket.onclose = () => {
        resolve(undefined);
        for (const { reject } of callers.values()) reject(connectionLost());
        callers.clear();
        setLost(true);
        setTimeout(() => {
          connection = connect();
        }, RETRY_MILLISECONDS);
      };
    });
  let connection = connect();

  async function call<C extends Channel>(channel: C, request: Request<C>) {
    const socket = await connection;
    if (socket?.readyState !== WebSocket.OPEN) throw connectionLost();
    const message: RequestMessage = { id: nextId++, channel, request };
    const result = await new Promise<Result<unknown>>((resolve, reject) => {
      callers.set(message.id, { resolve, reject });
      socket.send(encodeMessage(message) as Uint8Array<ArrayBuffer>);
    });
    return result as Result<Reply<C>>;
  }

  return { call, onEvent: (listener) => listeners.push(listener) };
}
