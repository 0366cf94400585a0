import { dataLoaderAt } from '../data-loader';
import type { Request } from './protocol';
import { serveJobs } from './server';

const handle = serveJobs((reply) => self.postMessage(reply), dataLoaderAt);
self.onmessage = (event: MessageEvent<Request>) => void handle(event.data);
