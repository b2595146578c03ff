import { createContext } from 'preact';
import { useContext, useRef } from 'preact/hooks';
import { DraftStore } from './store.js';

export const Store = createContext(undefined as unknown as DraftStore);

export const useStore = (): DraftStore => useContext(Store);

/** Every text field passes its text through this, which makes all that is typed there one edit. */
export function useTyping(onInput: (text: string) => void): (text: string) => void {
  const [store, field] = [useStore(), useRef(null)];
  return (text) => store.type(field, onInput, text);
}
