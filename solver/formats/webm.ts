// Video without a video encoder: a lossy WebP picture is one key frame of VP8 (RFC 9649).
import {
  EncodedPacket,
  EncodedVideoPacketSource,
  FilePathTarget,
  Output,
  WebMOutputFormat,
} from 'mediabunny';

export interface WebpFrame {
  width: number;
  height: number;
  webp: Buffer;
}

const [RIFF_HEADER, CHUNK_HEADER] = [12, 8];

/** What WebP's encoder makes of sRGB. A player would guess another matrix for a large frame. */
const COLOUR_SPACE = {
  primaries: 'bt709',
  transfer: 'iec61966-2-1',
  matrix: 'smpte170m',
  fullRange: false,
} as const;

function keyFrameOf(webp: Buffer): Buffer {
  for (let at = RIFF_HEADER; at + CHUNK_HEADER <= webp.length;) {
    const size = webp.readUInt32LE(at + 4);
    if (webp.toString('latin1', at, at + 4) === 'VP8 ')
      return webp.subarray(at + CHUNK_HEADER, at + CHUNK_HEADER + size);
    at += CHUNK_HEADER + size + (size & 1);
  }
  throw new Error('A frame is not a lossy WebP picture.');
}

/** The frames must be of one size. */
export async function writeWebm(path: string, frames: AsyncIterable<WebpFrame>, frameRate: number) {
  const output = new Output({ format: new WebMOutputFormat(), target: new FilePathTarget(path) });
  const track = new EncodedVideoPacketSource('vp8');
  output.addVideoTrack(track, { frameRate });
  await output.start();
  let count = 0;
  for await (const { width, height, webp } of frames) {
    const packet = new EncodedPacket(keyFrameOf(webp), 'key', count++ / frameRate, 1 / frameRate);
    await track.add(packet, {
      decoderConfig: {
        codec: 'vp8',
        codedWidth: width,
        codedHeight: height,
        colorSpace: COLOUR_SPACE,
      },
    });
  }
  await output.finalize();
}
