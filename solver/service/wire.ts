// Messages between a shell and the engine, as bytes. Pure: the renderer imports it.
import { Decoder, Encoder } from 'cbor-x/index-no-eval';

const options = { useRecords: false, mapsAsObjects: true, tagUint8Array: true, copyBuffers: true };
const [encoder, decoder] = [new Encoder(options), new Decoder(options)];

/** CBOR (RFC 8949), which carries typed arrays as they are (RFC 8746). */
export const encodeMessage = (message: unknown): Uint8Array => encoder.encode(message);
export const decodeMessage = (bytes: Uint8Array): unknown => decoder.decode(bytes);
