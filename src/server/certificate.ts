import { generateKeyPair, randomBytes } from 'node:crypto'
import { chownSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { pki } from 'node-forge'
import type { Account } from './account.ts'

const DAY = 86_400_000

/** As PEM. */
interface Certificates {
  root: string
  server: string
  serverKey: string
}

/** Puts a new certificate where the server looks for one, and returns its authority's file. */
export async function installCertificates(
  folder: string,
  account: Account | undefined,
): Promise<string> {
  const { root, server, serverKey } = await createCertificates()
  for (const [name, text] of Object.entries({ 'server.crt': server, 'server.key': serverKey })) {
    const file = join(folder, 'data', name)
    writeFileSync(file, text, { mode: 0o600, flag: 'wx' })
    if (account) chownSync(file, account.uid, account.gid)
  }
  const rootFile = join(folder, 'root.crt')
  writeFileSync(rootFile, root, { flag: 'wx' })
  return rootFile
}

async function newKeys(): Promise<{ publicKey: string; privateKey: string }> {
  return promisify(generateKeyPair)('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  })
}

/**
 * A certificate for localhost and 127.0.0.1, and the authority that signed it: some clients refuse
 * one that signs itself. The authority's key is thrown away, so it can vouch for nothing else.
 */
async function createCertificates(): Promise<Certificates> {
  const [{ default: forge }, rootKeys, serverKeys] = await Promise.all([
    import('node-forge'),
    newKeys(),
    newKeys(),
  ])
  const issuer = [{ name: 'commonName', value: `schema-janitor ${randomBytes(4).toString('hex')}` }]
  const issue = (
    subject: typeof issuer,
    publicKey: string,
    extensions: object[],
  ): pki.Certificate => {
    const certificate = forge.pki.createCertificate()
    certificate.publicKey = forge.pki.publicKeyFromPem(publicKey)
    certificate.serialNumber = `01${randomBytes(15).toString('hex')}`
    certificate.validity.notBefore = new Date(Date.now() - DAY)
    certificate.validity.notAfter = new Date(Date.now() + 365 * DAY)
    certificate.setSubject(subject)
    certificate.setIssuer(issuer)
    certificate.setExtensions([{ name: 'subjectKeyIdentifier' }, ...extensions])
    certificate.sign(forge.pki.privateKeyFromPem(rootKeys.privateKey), forge.md.sha256.create())
    return certificate
  }
  const root = issue(issuer, rootKeys.publicKey, [
    { name: 'basicConstraints', critical: true, cA: true },
    { name: 'keyUsage', critical: true, keyCertSign: true },
  ])
  const server = issue([{ name: 'commonName', value: '127.0.0.1' }], serverKeys.publicKey, [
    {
      name: 'authorityKeyIdentifier',
      keyIdentifier: root.generateSubjectKeyIdentifier().getBytes(),
    },
    { name: 'keyUsage', critical: true, digitalSignature: true, keyEncipherment: true },
    { name: 'extKeyUsage', serverAuth: true },
    {
      name: 'subjectAltName',
      // libpq before 15 compares an address with the DNS names only.
      altNames: [
        { type: 2, value: 'localhost' },
        { type: 2, value: '127.0.0.1' },
        { type: 7, ip: '127.0.0.1' },
      ],
    },
  ])
  return {
    root: forge.pki.certificateToPem(root),
    server: forge.pki.certificateToPem(server),
    serverKey: serverKeys.privateKey,
  }
}
