/** Serves the built add-in at the address in manifest.xml, for Word to load. It installs a trusted localhost certificate. */
import { getHttpsServerOptions } from 'office-addin-dev-certs';
import { startServer } from '../src/server';
import { DEVELOPMENT_URL } from '../src/site';

async function main(): Promise<void> {
  const { cert, key } = await getHttpsServerOptions();
  const { url } = await startServer({ port: Number(new URL(DEVELOPMENT_URL).port), tls: { cert, key } });
  console.log(`Serving the add-in at ${url}`);
}

void main();
