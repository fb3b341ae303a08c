/** A dataset's bytes, as a later job would get them. */
export function stored(job, dn): Uint8Array {
  const dataset = job.dataset(dn);
  job.flush(dataset);
  const bytes = new Uint8Array(dataset.size);
  dataset.readBytes(bytes, 0);
  return bytes;
}
