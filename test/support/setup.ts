import { afterAll } from 'vitest';
import { cleanUp } from './scratch';

afterAll(cleanUp);
