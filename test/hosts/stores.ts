import { configureStore, createSlice } from '@reduxjs/toolkit';
import { produce } from 'immer';
import { makeAutoObservable, observable, runInAction } from 'mobx';
import { createPinia, defineStore } from 'pinia';
import { proxy } from 'valtio/vanilla';
import { ref } from 'vue';

interface Store<State> {
  read: () => State;
  /** Changes the state in the way of this store: in an action, a reducer or a recipe. */
  update: (change: (state: State) => void) => void;
}

type MakeStore = <State extends object>(initial: State) => Store<State>;

function mutable<State>(state: State, run = (action: () => void) => action()): Store<State> {
  return { read: () => state, update: (change) => run(() => change(state)) };
}

/** The real libraries, each behind the same two functions. */
export const STORES: Record<string, MakeStore> = {
  'a Vue ref': (initial) => mutable(ref(initial).value as typeof initial),

  Pinia(initial) {
    const store = defineStore('game', { state: (): object => initial })(createPinia());
    return mutable(store.$state as typeof initial, (action) => store.$patch(action));
  },

  Immer(state) {
    return {
      read: () => state,
      update(change) {
        state = produce(state, (draft) => void change(draft as typeof state));
      },
    };
  },

  'Redux Toolkit'(initial) {
    let change: (state: typeof initial) => void;
    const { reducer, actions } = createSlice({
      name: 'game',
      initialState: initial,
      reducers: { changed: (draft) => void change(draft as typeof initial) },
    });
    // The check for mutation stays on. The other one warns of any class instance.
    const store = configureStore({
      reducer,
      middleware: (usual) => usual({ serializableCheck: false }),
    });
    return {
      read: () => store.getState(),
      update(next) {
        change = next;
        store.dispatch(actions.changed());
      },
    };
  },

  'a MobX observable': (initial) => mutable(observable(initial), runInAction),
  'a MobX class': (initial) => mutable(makeAutoObservable(initial), runInAction),
  Valtio: (initial) => mutable(proxy(initial)),
};
