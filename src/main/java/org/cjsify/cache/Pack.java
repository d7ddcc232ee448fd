package org.cjsify.cache;

/**
 * The index's entry for one pack: a file that is written once, as a table and then its bulk.
 *
 * @param id sixteen hexadecimal digits, which are part of the file's name
 * @param tableBytes the length of the records
 * @param bulkBytes the length of the text that they point into
 * @param tableSum the CRC-32 of the section's key and the table
 * @param bulkSum the CRC-32 of the bulk
 */
record Pack(String id, int tableBytes, int bulkBytes, long tableSum, long bulkSum) {
  /** Larger ones are neither written nor read. */
  static final int MAX_BYTES = 1 << 30;

  long bytes() {
    return (long) tableBytes + bulkBytes;
  }
}
