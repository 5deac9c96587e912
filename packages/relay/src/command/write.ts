/** Waits until the data has been taken, so that a slow reader holds the input back. */
export async function write(stream: NodeJS.WriteStream, data: string | Uint8Array): Promise<Error | null | undefined> {
  return data.length === 0 ? undefined : new Promise((resolve) => stream.write(data, resolve));
}
