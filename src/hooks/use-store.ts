import {useSyncExternalStore} from 'react';
import type {Store} from '../runtime/store.js';
import type {State} from '../state/state.js';

export const useStore = ({subscribe, getState}: Store): State => useSyncExternalStore(subscribe, getState);
