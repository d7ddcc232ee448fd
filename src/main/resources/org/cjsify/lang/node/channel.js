'use strict';

// Messages between Node and the JVM, over pipes that others may print to. Channel.java is the other
// end, and describes the frames.

const ID_BYTES = 4;
const SIZE_BYTES = 2;
const MORE = 0x8000;
// The largest write that a pipe never mixes with another writer's.
const FRAME_BYTES = process.platform === 'linux' ? 4096 : 512;

/**
 * Cuts a message into frames, each of which must go out in one write.
 * @param {string} secret
 * @param {number} id
 * @param {string} text
 * @returns {Buffer[]}
 */
function encode(secret, id, text) {
  const mark = Buffer.from(`\0${secret}`);
  const body = Buffer.from(text);
  const room = FRAME_BYTES - mark.length - ID_BYTES - SIZE_BYTES;
  const frames = [];
  for (let at = 0; at === 0 || at < body.length; at += room) {
    const piece = body.subarray(at, at + room);
    const head = Buffer.alloc(ID_BYTES + SIZE_BYTES);
    head.writeInt32BE(id);
    head.writeUInt16BE(piece.length | (at + room < body.length ? MORE : 0), ID_BYTES);
    frames.push(Buffer.concat([mark, head, piece]));
  }
  return frames;
}

/**
 * Makes a listener for a stream's data that tells messages from anything else.
 * @param {string} secret
 * @param {(id: number, text: string) => void} onMessage
 * @param {(printed: Buffer) => void} onPrinted
 * @returns {(data: Buffer) => void}
 */
function decoder(secret, onMessage, onPrinted) {
  const mark = Buffer.from(`\0${secret}`);
  const headBytes = mark.length + ID_BYTES + SIZE_BYTES;
  let unread = Buffer.alloc(0);
  /** @type {Buffer[]} */
  let pieces = [];

  /** Passes on all that stands before what is, or may yet become, a mark. */
  function skipPrinted() {
    let at = unread.indexOf(0);
    for (; at >= 0; at = unread.indexOf(0, at + 1)) {
      const start = unread.subarray(at, at + mark.length);
      if (start.equals(mark.subarray(0, start.length))) break;
    }
    const end = at < 0 ? unread.length : at;
    if (end > 0) onPrinted(unread.subarray(0, end));
    unread = unread.subarray(end);
  }

  return (data) => {
    unread = Buffer.concat([unread, data]);
    for (skipPrinted(); unread.length >= headBytes; skipPrinted()) {
      const id = unread.readInt32BE(mark.length);
      const size = unread.readUInt16BE(mark.length + ID_BYTES);
      const end = headBytes + (size & ~MORE);
      if (unread.length < end) return;
      pieces.push(unread.subarray(headBytes, end));
      unread = unread.subarray(end);
      if (!(size & MORE)) {
        const text = Buffer.concat(pieces).toString();
        pieces = [];
        onMessage(id, text);
      }
    }
  };
}

module.exports = { encode, decoder };
