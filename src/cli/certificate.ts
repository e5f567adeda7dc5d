import { X509Certificate } from "node:crypto";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline/promises";
import {
  deleteCertificateFiles,
  ensureCertificatesAreInstalled,
  generateCertificates,
  verifyCertificates,
} from "office-addin-dev-certs";
import { certificateDirectory, localhostCertificatePath, localhostKeyPath } from "office-addin-dev-certs/lib/defaults";
import { InputError } from "../engine/errors";

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

/** The certificate that Microsoft's add-in tools share. The trust store is changed only with the user's consent. */
export async function developmentCertificate(mayTrust: boolean): Promise<Certificate> {
  if (!isTrusted()) {
    if (mayTrust || (await askToTrust())) await trust();
    else await makeUntrusted();
    chmodSync(localhostKeyPath, 0o600);
  }
  return { cert: readFileSync(localhostCertificatePath), key: readFileSync(localhostKeyPath) };
}

function isTrusted(): boolean {
  try {
    return isCurrent() && verifyCertificates();
  } catch {
    // The check runs a script, which a locked-down computer may forbid.
    return false;
  }
}

function isCurrent(): boolean {
  if (!existsSync(localhostCertificatePath) || !existsSync(localhostKeyPath)) return false;
  return Date.parse(new X509Certificate(readFileSync(localhostCertificatePath)).validTo) > Date.now();
}

async function askToTrust(): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question(
    "Excel needs a trusted certificate for localhost. Trust one for 30 days? [y/N] ",
  );
  terminal.close();
  return /^y/i.test(answer.trim());
}

async function trust(): Promise<void> {
  try {
    await ensureCertificatesAreInstalled();
  } catch (error) {
    throw new InputError(`${(error as Error).message}\nYou can give your own certificate with --cert and --key.`);
  }
}

async function makeUntrusted(): Promise<void> {
  if (!isCurrent()) {
    deleteCertificateFiles(certificateDirectory);
    await generateCertificates();
  }
  process.stderr.write("The certificate is not trusted yet, so Excel will refuse it. Add --trust to trust it.\n");
}
