import { relayKit } from 'liveglobe/feeds';

const WORDS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  ECONNREFUSED: 'nothing listens there',
  ECONNRESET: 'the other side broke the connection',
  ETIMEDOUT: 'there is no answer',
  ENOTFOUND: 'the name is not known',
  EAI_AGAIN: 'the name cannot be looked up',
  EADDRNOTAVAIL: 'it is not an address of this machine',
};

export function codeOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return 'code' in error && typeof error.code === 'string' ? error.code : codeOf(error.cause);
}

/** Why a call to the system failed, as the end of a sentence. */
export function causeOf(error: unknown): string {
  return WORDS[codeOf(error) ?? ''] ?? relayKit.messageOf(error).replace(/\.$/, '');
}

/** What the operator can do where a failure is that of an unknown certificate. Empty for any other. */
export function trustAdvice(failure: string): string {
  return /self.signed certificate|unable to (verify the first|get local issuer) certificate/.test(failure)
    ? ' To trust its issuer, set NODE_EXTRA_CA_CERTS to a PEM file.'
    : '';
}

export function listenFailure(error: unknown, host: string, port: number, advice: string): string {
  if (codeOf(error) === 'EADDRINUSE') return `Port ${port} on ${host} is in use. ${advice}`;
  return `Cannot listen on ${host}, port ${port}: ${causeOf(error)}.`;
}
