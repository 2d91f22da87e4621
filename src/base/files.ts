import {statSync} from 'node:fs';
import {attempt} from './attempt.js';

export const isFolder = (path: string): boolean => attempt(() => statSync(path).isDirectory()) ?? false;
